import { toText, valueAt } from '../../apps/libraries/values.ts';
import type { Turn } from './built-ins.ts';
import type { CompiledEvent, CompiledRule, KrlEvent } from './ruleset.ts';

export interface Selection {
  pattern: CompiledEvent;
  /** The names of its `setting`, with what was captured. */
  names: [string, unknown][];
}

function capturesOf(pattern: CompiledEvent, event: KrlEvent, turn: Turn): unknown[] | undefined {
  const { domain, type, attributes } = event;
  if (pattern.domain !== domain || pattern.type !== type) return undefined;
  if (pattern.element !== undefined && pattern.element !== attributes.element) return undefined;
  const captures: unknown[] = [];
  for (const [name, regex] of pattern.filters) {
    const value = valueAt(attributes, name) ?? (name === 'url' ? (attributes.caller ?? '') : null);
    if (value === null) return undefined;
    // Old rulesets name with `http://` the sites that have since moved to https.
    const asOfOld = name === 'url' ? toText(value).replace(/^https:/, 'http:') : toText(value);
    const match = regex(turn).exec(toText(value)) ?? regex(turn).exec(asOfOld);
    if (!match) return undefined;
    captures.push(...match.slice(1));
  }
  // A form's fields stand in for the captures.
  return captures.length === 0 && type === 'submit' ? [attributes] : captures;
}

/** The rule's patterns that the event matches, before their `where` is tested. */
export function selections({ events }: CompiledRule, event: KrlEvent, turn: Turn): Selection[] {
  return events.flatMap((pattern) => {
    const captures = capturesOf(pattern, event, turn);
    const names = pattern.names.map((name, index): [string, unknown] => [name, captures?.[index]]);
    return captures ? [{ pattern, names }] : [];
  });
}
