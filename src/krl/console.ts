/** What is typed into a ruleset's console, as a call of its engine. */
import { CardcaseError } from '../core/errors.ts';
import { isRecord } from '../core/records.ts';
import { parseJson } from '../core/json.ts';
import type { KrlEvent } from './runtime/ruleset.ts';

export interface ConsoleInput {
  kind: 'event' | 'query';
  name: string;
  json: string;
}

function refuse(message: string): never {
  throw new CardcaseError('bad-request', message);
}

function eventOf(name: string, attributes: unknown): KrlEvent {
  const [, domain, type] = /^(\w+)[\s:/]+(\w+)$/.exec(name.trim()) ?? [];
  if (!domain || !type) refuse('Give the event as its domain and its type, such as web:pageview.');
  if (!isRecord(attributes)) refuse('The attributes must be a JSON object, in { and }.');
  return { domain, type, attributes };
}

/** What was typed goes into the code only as JSON text. */
export function consoleCode(engine: string, { kind, name, json }: ConsoleInput): string {
  const given = parseJson(json.trim() || '{}');
  // A query may be written with its ruleset's name before it.
  const query = [name.trim().replace(/^.*:/, ''), isRecord(given) ? given : [given].flat()];
  const [method, args] = kind === 'event' ? ['raise', [eventOf(name, given)]] : ['query', query];
  return `return ${engine}.${method}(...JSON.parse(${JSON.stringify(JSON.stringify(args))}))`;
}
