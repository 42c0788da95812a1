/** What the grammar gives. `at` is an offset in the source. */
import type { BuiltInName } from './runtime/built-ins.ts';

export interface Regex {
  type: 'regex';
  source: string;
  flags: string;
  at: number;
}

export interface MapLiteral {
  type: 'map';
  entries: [Expression, Expression][];
}

export interface Declaration {
  name: string;
  value: Expression;
}

/** `parameter` is the name of a named argument. */
export type Expression = { parameter?: string } & (
  | { type: 'literal'; value: string | number | boolean | null }
  /** Its beestings are still in it. */
  | { type: 'text'; value: string; at: number }
  | Regex
  | MapLiteral
  | { type: 'array'; items: Expression[] }
  | { type: 'name'; name: string; orText?: boolean }
  | { type: 'builtIn'; name: BuiltInName; args: Expression[] }
  | { type: 'module'; module: string; name: string; args: Expression[]; at: number }
  | { type: 'operator'; target: Expression; name: string; args: Expression[]; at: number }
  | { type: 'call'; callee: Expression; args: Expression[]; at: number }
  | { type: 'binary'; operator: string; left: Expression; right: Expression }
  | { type: 'conditional'; test: Expression; yes: Expression; no: Expression }
  | { type: 'function'; parameters: string[]; declarations: Declaration[]; result: Expression }
  | { type: 'defaction'; parameters: string[]; defaults: MapLiteral; body: RulePart[] }
  | { type: 'lacking'; what: string; at: number }
);

export interface Emit {
  type: 'emit';
  code: string;
  at: number;
}

export interface ActionCall {
  type: 'action';
  name: string;
  args: Expression[];
  options: MapLiteral;
  names: string[];
  at: number;
}

export type Action = { label?: string } & (Emit | ActionCall);

export type RulePart =
  | ({ type: 'declare' } & Declaration)
  | { type: 'if'; test: Expression }
  | { type: 'every'; actions: Action[] }
  | { type: 'choose'; label?: Expression; actions: Action[] }
  | { type: 'callback'; event: string; attribute: string; value: string; effect: Expression }
  | { type: 'postlude'; when: 'fired' | 'notfired' | 'always'; statements: Expression[] };

export interface EventPattern {
  domain: string;
  type: string;
  element?: string;
  filters: [attribute: string, pattern: Regex][];
  names: string[];
  where?: Expression;
}

export interface Rule {
  type: 'rule';
  name: string;
  active: boolean;
  events: (EventPattern | { lacking: string; at: number })[];
  loops: { over: Expression; names: string[] }[];
  body: RulePart[];
  at: number;
}

export interface DataDeclaration {
  type: 'dataset' | 'datasource';
  name: string;
  format: string;
  address: string;
  /** How long a copy stays good. */
  seconds: number;
  at: number;
}

export type Key = string | Record<string, string | string[]>;

export type Item =
  | Rule
  | Emit
  | DataDeclaration
  | ({ type: 'declare' } & Declaration)
  | { type: 'meta'; name: string; value: string }
  | { type: 'key'; name: string; value: Key }
  | { type: 'use'; what: string; at: number }
  | { type: 'domain'; name: string; at: number }
  | { type: 'css'; text: string }
  | { type: 'ignored' };

export interface Ruleset {
  rid: string;
  items: Item[];
}
