/** What the compiler writes and the runtime reads. */
import type { DataDeclaration, Key } from '../ast.ts';
import type { Turn } from './built-ins.ts';
import type { Scope } from './scope.ts';
import type { Steps } from './steps.ts';

export type Step = (turn: Turn, scope: Scope) => Steps;

export interface CompiledEvent {
  domain: string;
  type: string;
  element?: string;
  filters: [attribute: string, pattern: (turn: Turn) => RegExp][];
  names: string[];
  where?: Step;
}

export interface CompiledRule {
  name: string;
  events: CompiledEvent[];
  loops: { names: string[]; over: Step }[];
  body: Step;
}

export interface RulesetData {
  rid: string;
  meta: Record<string, string>;
  keys: Record<string, Key>;
  data: DataDeclaration[];
  css: string[];
  /** Variables that are counted with, and so start at 0. */
  counters: string[];
  /** Variables that are tested with `within`, and so need the time at which they were set. */
  timed: string[];
  /** Whether it builds addresses that raise its events. */
  hasEventAddress: boolean;
}

export interface CompiledRuleset extends RulesetData {
  globals: [name: string, value: Step][];
  emits: Step[];
  rules: CompiledRule[];
}

export interface KrlEvent {
  domain: string;
  type: string;
  attributes: Record<string, unknown>;
}

export interface Directive {
  name: string;
  options: Record<string, unknown>;
  meta: { rid: string; rule_name: string };
}

/** What came of an event, and of those that it raised. */
export interface Outcome {
  directives: Directive[];
  /** Actions that were left out because there is no page. */
  skipped: string[];
  errors: string[];
}
