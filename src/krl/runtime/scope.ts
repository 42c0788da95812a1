/** KRL's names, and the emitted JavaScript that shares them. */
import type { Evaluate } from './platform.ts';
import { toText } from '../../apps/libraries/values.ts';

export interface Scope {
  parent?: Scope;
  names: Map<string, unknown>;
  /** Evaluates code inside what was last emitted here, where it sees that code's declarations. */
  evaluate?: Evaluate;
}

/** The value of a global that could not be computed. Only a rule that uses it fails. */
export class Failed {
  constructor(readonly error: unknown) {}
}

const RESERVED =
  /^(arguments|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/;

export function childOf(parent: Scope | undefined, names: [string, unknown][] = []): Scope {
  return { parent, names: new Map(names) };
}

/** Innermost first. */
function chainOf(scope: Scope | undefined): Scope[] {
  return scope ? [scope, ...chainOf(scope.parent)] : [];
}

function evaluatorOf(scope: Scope): Evaluate | undefined {
  return chainOf(scope).find(({ evaluate }) => evaluate)?.evaluate;
}

/** Those that are not the ruleset's. Emitted code may add more by assigning to a bare name. */
const browserGlobals = new Set(Object.getOwnPropertyNames(globalThis));

/** A name that KRL does not declare may be one that emitted JavaScript does. */
function emitted(scope: Scope, name: string): unknown {
  if (RESERVED.test(name)) return undefined;
  const value = evaluatorOf(scope)?.(`typeof ${name} === 'undefined' ? undefined : ${name}`);
  // The browser also makes a global of each element's id.
  const isBrowsers = browserGlobals.has(name) || !Object.hasOwn(globalThis, name);
  return isBrowsers && value === Reflect.get(globalThis, name) ? undefined : value;
}

export function lookUp(scope: Scope, name: string): unknown {
  for (let at: Scope | undefined = scope; at; at = at.parent) {
    if (!at.names.has(name)) continue;
    const value = at.names.get(name);
    if (value instanceof Failed) throw value.error;
    return value ?? null;
  }
  return emitted(scope, name);
}

/** KRL's variables are the code's parameters, so that their values are never part of its text. */
export function emit(scope: Scope, code: string, beestings: unknown[]): void {
  const visible = new Map<string, unknown>([
    ...chainOf(scope)
      .toReversed()
      .flatMap(({ names }) => [...names])
      .filter(([name]) => /^[a-z_$][\w$]*$/i.test(name) && !RESERVED.test(name))
      .filter(([, value]) => !(value instanceof Failed)),
    ...beestings.map((value, index): [string, unknown] => [`$krl${index}$`, value]),
    ['$krlText', toText],
    ['$krlKeep', (evaluate: Evaluate) => (scope.evaluate = evaluate)],
  ]);
  // In a block, so that the code may declare any of those names again.
  const body = `{ $krlKeep(function () { return eval(arguments[0]); }); ${code}\n}`;
  const start = evaluatorOf(scope)?.(`(function (${[...visible.keys()].join()}) { ${body} })`);
  Reflect.apply(start as () => void, globalThis, [...visible.values()]);
}
