/** Runs the globals and the rules of one event. */
import { holds, isMap, toArray } from '../../apps/libraries/values.ts';
import type { Turn } from './built-ins.ts';
import type { Context } from './context.ts';
import type { CompiledRule } from './ruleset.ts';
import { childOf, Failed, type Scope } from './scope.ts';
import type { Selection } from './select.ts';
import { run } from './steps.ts';

/** They are computed afresh for each event, since they may read variables or the network. */
export async function globalsOf(context: Context, turn: Turn, emitted: Scope): Promise<Scope> {
  const { ruleset, platform } = context;
  const scope = childOf(emitted, [['truth', () => true], ...Object.entries(platform.data)]);
  for (const [name, value] of ruleset.globals) {
    try {
      scope.names.set(name, await run(value(turn, scope)));
    } catch (error) {
      scope.names.set(name, new Failed(error));
    }
  }
  return scope;
}

/** Each item, or each key and value, as the names of a `foreach` take them. */
function rowsOf(value: unknown, names: string[]): unknown[][] {
  if (isMap(value) && names.length > 1) return Object.entries(value);
  return toArray(value).map((item, index) => [item, index]);
}

export async function runRule(
  context: Context,
  turn: Turn,
  globals: Scope,
  { loops, body }: CompiledRule,
  selections: Selection[],
): Promise<void> {
  async function loop(depth: number, scope: Scope, isFinal: boolean): Promise<void> {
    const { names, over } = loops[depth] ?? {};
    if (!names || !over) {
      context.isFinal = isFinal;
      await run(body(turn, childOf(scope)));
      return;
    }
    const rows = rowsOf(await run(over(turn, scope)), names);
    for (const [index, row] of rows.entries()) {
      const inner = childOf(
        scope,
        names.map((name, place) => [name, row[place]]),
      );
      if (!context.stopped) await loop(depth + 1, inner, isFinal && index === rows.length - 1);
    }
  }

  for (const { pattern, names } of selections) {
    const scope = childOf(globals, names);
    const withAttributes = childOf(globals, [
      ...Object.entries(context.event.attributes),
      ...names,
    ]);
    if (pattern.where && !holds(await run(pattern.where(turn, withAttributes)))) continue;
    return loop(0, scope, true);
  }
}

/** A failure costs only this work: its changes and raised events are dropped, and it is logged. */
export async function guarded(context: Context, name: string, work: () => unknown): Promise<void> {
  const { variables, platform, outcome, raised } = context;
  const had = raised.length;
  context.rule = name;
  try {
    await work();
    await variables.commit();
  } catch (error) {
    variables.discard();
    raised.length = had;
    context.stopped = false;
    const text = `In ${name}: ${error instanceof Error ? error.message : String(error)}`;
    outcome.errors.push(text);
    platform.report(text);
  }
}
