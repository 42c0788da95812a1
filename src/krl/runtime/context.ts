import type { Turn } from './built-ins.ts';
import type { Markup } from './markup.ts';
import type { Platform } from './platform.ts';
import type { CompiledRuleset, KrlEvent, Outcome } from './ruleset.ts';
import type { Steps } from './steps.ts';
import type { Variables } from './variables.ts';

/** The state of one event while its rules run. */
export interface Context {
  ruleset: CompiledRuleset;
  platform: Platform;
  event: KrlEvent;
  markup: Markup;
  variables: Variables;
  outcome: Outcome;
  /** The name of the rule that is running. */
  rule: string;
  /** The events that it has raised. */
  raised: KrlEvent[];
  /** Whether each `foreach` is at its last item. */
  isFinal: boolean;
  /** Set by `last`. */
  stopped: boolean;
  /** Runs steps in a turn of their own, after this one. */
  later: (steps: (turn: Turn) => Steps) => void;
}
