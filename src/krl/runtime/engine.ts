/** A running ruleset. It takes one event at a time, each with the events that it raises. */
import { limits } from '../../core/limits.ts';
import { createQueue } from '../../core/queue.ts';
import { count } from '../../core/words.ts';
import type { Turn } from './built-ins.ts';
import type { Context } from './context.ts';
import { createMarkup, type Markup } from './markup.ts';
import { loadDatasets } from './modules/data.ts';
import type { Platform } from './platform.ts';
import { globalsOf, guarded, runRule } from './rules.ts';
import type { CompiledRule, CompiledRuleset, KrlEvent, Outcome } from './ruleset.ts';
import { childOf, lookUp, type Scope } from './scope.ts';
import { selections, type Selection } from './select.ts';
import { run } from './steps.ts';
import { call, createTurn } from './turn.ts';
import { openVariables } from './variables.ts';

/** Is told how each rule matches the event, and says whether it is to run. */
export type Filter = (rule: string, selected: Selection[]) => boolean;

export interface Engine {
  raise: (event: KrlEvent, filter?: Filter) => Promise<Outcome>;
  /** The value of a global, or of a global function for these arguments. */
  query: (
    name: string,
    args: unknown[] | Record<string, unknown>,
  ) => Promise<Outcome & { value: unknown }>;
}

const NO_EVENT: KrlEvent = { domain: '', type: '', attributes: {} };
const noOutcome = (): Outcome => ({ directives: [], skipped: [], errors: [] });

export function createEngine(ruleset: CompiledRuleset, platform: Platform): Engine {
  const inTurn = createQueue();
  /** Holds what the global block has emitted, which happens once. */
  const emitted: Scope = { names: new Map(), evaluate: platform.evaluate };
  let datasets: Promise<void> | undefined;
  let dressed = !platform.page || ruleset.css.length + ruleset.emits.length === 0;

  function begin(event: KrlEvent, outcome = noOutcome(), markup = createMarkup()): [Context, Turn] {
    const context: Context = {
      ...{
        ruleset,
        platform,
        event,
        markup,
        outcome,
        variables: openVariables(ruleset, platform, markup),
      },
      ...{ rule: 'global', raised: [], isFinal: true, stopped: false },
      later(steps) {
        const [own, turn] = begin(event);
        void inTurn(() => guarded(own, 'callbacks', () => run(steps(turn))));
      },
    };
    return [context, createTurn(context)];
  }

  async function prepare(context: Context, turn: Turn): Promise<Scope> {
    await guarded(context, 'global', () => (datasets ??= loadDatasets(platform, ruleset.data)));
    const globals = await globalsOf(context, turn, emitted);
    if (dressed) return globals;
    dressed = true;
    for (const text of ruleset.css) platform.page?.addCss(text);
    const scope = childOf(globals);
    for (const emit of ruleset.emits)
      await guarded(context, 'global', () => run(emit(turn, scope)));
    emitted.evaluate = scope.evaluate ?? emitted.evaluate;
    return globals;
  }

  async function handle(
    event: KrlEvent,
    outcome: Outcome,
    markup: Markup,
    filter?: Filter,
  ): Promise<KrlEvent[]> {
    const [context, turn] = begin(event, outcome, markup);
    const due: [CompiledRule, Selection[]][] = [];
    for (const rule of ruleset.rules) {
      await guarded(context, rule.name, () => {
        const selected = selections(rule, event, turn);
        for (const { pattern, names } of selected) {
          for (const [attribute] of pattern.filters)
            markup.derive(event.attributes[attribute], names);
        }
        if ((filter?.(rule.name, selected) ?? true) && selected.length > 0)
          due.push([rule, selected]);
      });
    }
    if (due.length === 0 && dressed) return [];
    const globals = await prepare(context, turn);
    for (const [rule, selected] of due) {
      if (context.stopped) break;
      await guarded(context, rule.name, () => runRule(context, turn, globals, rule, selected));
    }
    return context.raised;
  }

  return {
    raise: (first, filter) =>
      inTurn(async () => {
        const [outcome, markup] = [noOutcome(), createMarkup()];
        markup.fromOutside(first.attributes);
        const events = [first];
        for (const event of events) {
          events.push(
            ...(await handle(event, outcome, markup, event === first ? filter : undefined)),
          );
          if (events.length <= limits.raisedEvents) continue;
          const text = `An event can lead to at most ${count(limits.raisedEvents, 'event')}.`;
          outcome.errors.push(text);
          platform.report(text);
          break;
        }
        return outcome;
      }),

    query: (name, args) =>
      inTurn(async () => {
        const [context, turn] = begin(NO_EVENT);
        const globals = await prepare(context, turn);
        let value: unknown = null;
        await guarded(context, name, async () => {
          if (!globals.names.has(name)) throw new TypeError('There is no global of this name.');
          const found = lookUp(globals, name);
          const names = Array.isArray(args) ? [] : Object.keys(args);
          value =
            typeof found === 'function'
              ? await call(name, found, Object.values(args), names)
              : found;
        });
        return { ...context.outcome, value };
      }),
  };
}
