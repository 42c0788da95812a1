/** Everything that compiled code calls, as `k`. There is one for each event. */
import {
  holds,
  toArray,
  toMap,
  toNumber,
  toText,
  valueAt,
  type KrlMap,
} from '../../apps/libraries/values.ts';
import { act, DefinedAction } from './actions.ts';
import { adds, binaryOperators } from './binary.ts';
import type { Turn } from './built-ins.ts';
import type { Context } from './context.ts';
import { callModule } from './modules/index.ts';
import { createOperate } from './operate.ts';
import { childOf, emit, lookUp, type Scope } from './scope.ts';
import { run, type Steps } from './steps.ts';

type Body = (scope: Scope) => Steps;

const parametersOf = new WeakMap<object, string[]>();

function bound(parameters: string[], args: unknown[]): [string, unknown][] {
  return parameters.map((name, index) => [name, args[index] ?? null]);
}

/** `names` has the name of each argument that has one. */
export function call(name: string, callee: unknown, args: unknown[], names: string[]): unknown {
  if (typeof callee !== 'function') throw new TypeError(`${name || 'This'} is not a function.`);
  const unnamed = args.filter((_, index) => !names[index]);
  const ordered = parametersOf
    .get(callee)
    ?.map((one) => (names.includes(one) ? args[names.indexOf(one)] : unnamed.shift()));
  return Reflect.apply(callee, undefined, ordered ?? args) ?? null;
}

function calculating(context: Context): object {
  const { markup } = context;
  return {
    holds,
    call,
    text: markup.join,
    operate: createOperate(context),
    bind: (scope: Scope, name: string, value: unknown) => scope.names.set(name, value),
    get: (scope: Scope, name: string, other?: string) => lookUp(scope, name) ?? other ?? null,
    map: (entries: unknown[][]) =>
      Object.fromEntries(entries.map(([key, value]) => [toText(key), value])),
    binary: (sign: string, a: unknown, b: unknown) =>
      sign === '+' && !adds(a, b) ? markup.join([a, b]) : binaryOperators[sign]?.(a, b),
    module: (module: string, name: string, args: unknown[]) =>
      callModule(context, module, name, args) ?? null,
    function(scope: Scope, parameters: string[], body: Body) {
      const made = (...args: unknown[]): unknown =>
        run(body(childOf(scope, bound(parameters, args))));
      parametersOf.set(made, parameters);
      return made;
    },
    fail(message: string) {
      throw new TypeError(`${message}.`);
    },
  };
}

function acting(context: Context): object {
  const { platform, outcome } = context;
  return {
    emit: (scope: Scope, code: string, beestings: unknown[]) =>
      platform.page ? emit(scope, code, beestings) : outcome.skipped.push('emit'),
    act(scope: Scope, name: string, args: unknown[], options: KrlMap) {
      const own = name.includes(':') ? undefined : lookUp(scope, name);
      return own instanceof DefinedAction
        ? own.run(args, options)
        : act(context, name, args, options);
    },
    defaction: (scope: Scope, parameters: string[], defaults: KrlMap, body: Body) =>
      new DefinedAction((args, options) => {
        const names = [...Object.entries({ ...defaults, ...options }), ...bound(parameters, args)];
        return run(body(childOf(scope, names)));
      }),
    choose: (labels: string[], ...label: unknown[]) =>
      label.length > 0
        ? labels.indexOf(toText(label[0]))
        : Math.floor(Math.random() * labels.length),
    callback(event: string, attribute: string, value: string, steps: (turn: Turn) => Steps) {
      const selector = `[${attribute}${attribute === 'class' ? '~' : ''}=${JSON.stringify(value)}]`;
      platform.page?.listen(context.rule, event, selector, () => context.later(steps));
    },
  };
}

export function createTurn(context: Context): Turn {
  const { platform, variables } = context;
  return {
    ...calculating(context),
    ...acting(context),
    ...variables.builtIns,
    not: (value: unknown) => !holds(value),
    negate: (value: unknown) => 0 - toNumber(value),
    index: valueAt,
    isFinal: () => context.isFinal,
    last: () => (context.stopped = true),
    log: (value: unknown) => platform.log(toText(value)),
    error(value: unknown) {
      const text = `In ${context.rule}: ${toText(value)}`;
      context.outcome.errors.push(text);
      platform.report(text);
    },
    raise(domain: string, type: unknown, attributes: unknown, target: unknown) {
      const rids = toArray(target).map((rid) => toText(rid).replace(/\.(dev|prod)$/, ''));
      if (rids.length > 0 && !rids.includes(platform.rid) && !rids.includes(context.ruleset.rid)) {
        throw new TypeError(`An event cannot be raised for another ruleset, ${rids.join()}.`);
      }
      context.raised.push({ domain, type: toText(type), attributes: toMap(attributes) });
    },
  };
}
