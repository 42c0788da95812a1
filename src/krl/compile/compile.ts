import type { LibraryName } from '../../apps/libraries/catalog.ts';
import { CardcaseError } from '../../core/errors.ts';
import { listOf } from '../../core/words.ts';
import type { DataDeclaration, Item, Key } from '../ast.ts';
import { parseRuleset } from '../parse.ts';
import type { RulesetData } from '../runtime/ruleset.ts';
import { compileEmit } from './emit.ts';
import { compileExpression } from './expression.ts';
import { createNeeds, declare, lacking, type Needs } from './needs.ts';
import { originsOf } from './origins.ts';
import { compileRule, compileStep } from './rule.ts';

export interface Compiled {
  /** A JavaScript expression whose value is a `CompiledRuleset`. */
  code: string;
  rid: string;
  meta: Record<string, string>;
  keys: Record<string, Key>;
  domains: string[];
  data: DataDeclaration[];
  /** Those of its requests, apart from `data`. */
  origins: string[];
  /** The permissions that it asks of the social graph, as far as its text shows them. */
  scopes: string[];
  libraries: LibraryName[];
  usesVariables: boolean;
  ruleCount: number;
  /** The `domain:type` of each event that a rule waits for. */
  events: string[];
  /** The global functions, with their parameters. */
  queries: [name: string, parameters: string[]][];
  /** What will not work, in sentences. */
  warnings: string[];
}

/** Images and links would reach it from the page, where the worker cannot refuse them. */
const KYNETX = /(?<=\/\/(?:[\w-]{1,63}\.){0,5}kobj\.)net\b/gi;

function warningsOf(needs: Needs): string[] {
  for (const { name, kind, user } of needs.called) {
    const known = needs.declared.has(name) || (kind === 'function' && name === 'truth');
    if (!known) lacking({ ...needs, user }, `the ${kind} ${name}`);
  }
  return [...needs.faults].map(([fault, users]) => `${fault}. Used in ${listOf([...users])}.`);
}

function scopesOf({ scopes, declared }: Needs): string[] {
  return scopes
    .flatMap((node) => (node.type === 'name' ? (declared.get(node.name) ?? []) : [node]))
    .flatMap((node) => (node.type === 'array' ? node.items : []))
    .flatMap((item) => (item.type === 'text' ? item.value : []));
}

function compileItems(rid: string, items: Item[]): Compiled {
  const needs = createNeeds();
  const all = <Type extends Item['type']>(...types: Type[]): (Item & { type: Type })[] =>
    items.filter((item): item is Item & { type: Type } => types.some((type) => type === item.type));
  const within = (user: string): Needs => Object.assign(needs, { user });
  const rules = all('rule').filter(({ active }) => active);
  const data = all('dataset', 'datasource');

  for (const { what } of all('use')) lacking(needs, what);
  for (const { type, name, format } of data) {
    if (type === 'datasource') needs.datasources.add(name);
    if (format === 'XML' || format === 'RSS') needs.libraries.add('this2that');
  }
  const globals = all('declare').map(({ name, value }) => {
    return `[${declare(needs, name, value)}, ${compileStep(value, within(`the global ${name}`))}]`;
  });
  const emits = all('emit').map(
    (emit) => `function* (k, s) { ${compileEmit(emit, within('global'), compileExpression)}; }`,
  );
  const compiledRules = rules.map((rule) => compileRule(rule, within(`the rule ${rule.name}`)));

  const meta = Object.fromEntries(all('meta').map(({ name, value }) => [name, value.trim()]));
  const keys = Object.fromEntries(all('key').map(({ name, value }) => [name, value]));
  const plain: RulesetData = {
    ...{ rid, meta, keys, data, hasEventAddress: needs.usesHost },
    css: all('css').map(({ text }) => text),
    counters: [...(needs.variables.get('count') ?? [])],
    timed: [...(needs.variables.get('isRecent') ?? [])],
  };
  const events = rules.flatMap((rule) => rule.events).filter((event) => 'domain' in event);
  return {
    code: `{ ...JSON.parse(${JSON.stringify(JSON.stringify(plain))}),
globals: [${globals.join(',\n')}],\nemits: [${emits.join(',\n')}],\nrules: [${compiledRules.join(', ')}] }`,
    ...{ rid, meta, keys, data },
    domains: all('domain').map(({ name }) => name),
    origins: originsOf(needs),
    scopes: scopesOf(needs),
    libraries: [...needs.libraries],
    ruleCount: rules.length,
    usesVariables: needs.variables.size > 0,
    events: [...new Set(events.map(({ domain, type }) => `${domain}:${type}`))],
    queries: all('declare').flatMap(({ name, value }): Compiled['queries'] =>
      value.type === 'function' ? [[name, value.parameters]] : [],
    ),
    warnings: warningsOf(needs),
  };
}

/** Throws a `KrlSyntaxError`, or a `limit` error for an expression too long for the stack. */
export function compile(source: string): Compiled {
  const text = source.replace(/\r{1,2}\n|\r/g, '\n');
  const safe = text.replace(KYNETX, 'invalid');
  // The text as written goes first, so that an error has the file's own columns.
  const written = parseRuleset(text);
  const { rid, items } = safe === text ? written : parseRuleset(safe);
  try {
    const compiled = compileItems(rid, items);
    if (safe !== text) compiled.warnings.push('It names kobj.net, which Cardcase never contacts.');
    return compiled;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new CardcaseError('limit', 'An expression in this KRL is too long. Split it up.');
  }
}
