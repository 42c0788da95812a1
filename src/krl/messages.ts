/** The rows of the table that concern KRL apps. */
import * as v from 'valibot';
import type { RulesetSummary } from './ruleset-file.ts';
import type { Pair } from '../core/app-file/app-file.ts';
import type { Outcome } from './runtime/ruleset.ts';
import { from, id } from '../platform/messages/define.ts';

const change = v.strictObject({
  kind: v.picklist(['set', 'clear', 'count', 'mark', 'forget']),
  name: v.string(),
  path: v.pipe(v.array(v.string()), v.maxLength(100)),
  value: v.optional(v.unknown()),
  from: v.optional(v.number()),
});

const terms = v.strictObject({ name: v.string(), seconds: v.number(), isJson: v.boolean() });

export const rulesetMessages = {
  'krl.variables': from('app', {}).replies<Pair[]>(),
  'krl.change': from('app', { changes: v.array(change) }).replies(),
  'krl.datasets': from('app', { terms: v.array(terms) }).replies<Pair[]>(),
  'krl.datasource': from('app', { url: v.string(), seconds: v.number() }).replies<string>(),
};

export const consoleMessages = {
  'console.describe': from('extension', { id }).replies<RulesetSummary>(),
  /** `json` is the attributes or the arguments, as they were typed. */
  'console.run': from('extension', {
    id,
    kind: v.picklist(['event', 'query']),
    name: v.string(),
    json: v.string(),
  }).replies<Outcome & { value?: unknown }>(),
};

type Rows = typeof rulesetMessages & typeof consoleMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}
