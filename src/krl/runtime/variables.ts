/** Entity and app variables during one event. A rule's changes are stored together, or not at all. */
import { isNull, toArray, toNumber, toText } from '../../apps/libraries/values.ts';
import type { VariableBuiltIn } from './built-ins.ts';
import { applyChange, type Change, type Mark } from './changes.ts';
import type { Markup } from './markup.ts';
import type { Platform } from './platform.ts';
import { regexOf } from './regex.ts';
import type { RulesetData } from './ruleset.ts';
import { run, type Steps } from './steps.ts';

export interface Variables {
  builtIns: Record<VariableBuiltIn, (name: string, ...args: unknown[]) => unknown>;
  commit: () => Promise<void>;
  discard: () => void;
}

const now = (): number => Date.now() / 1000;
const timeOf = (name: string): string => `${name} set at`;
/** Is set once a variable has been given text from a page, which must be text when it is read too. */
const textMarkOf = (name: string): string => `${name} is text`;

export function openVariables(
  { counters, timed }: RulesetData,
  platform: Platform,
  markup: Markup,
): Variables {
  let stored: Map<string, unknown> | undefined;
  let pending: Change[] = [];

  /** Loads them at their first use, so that a rule without any runs while the vault is locked. */
  const loaded =
    (work: (name: string, ...args: unknown[]) => unknown): typeof work =>
    (...given) =>
      run(
        (function* (): Steps {
          stored ??= new Map((yield platform.loadVariables()) as [string, unknown][]);
          const [name] = given;
          if (stored.has(textMarkOf(name))) markup.fromOutside(stored.get(name));
          return work(...given);
        })(),
      );

  function change(kind: Change['kind'], name: string, path: unknown, more?: object): void {
    // Through JSON, as the stored value will be.
    const one = { kind, name, path: [path].flat().map(toText), ...more };
    const plain = JSON.parse(JSON.stringify(one)) as Change;
    const isNew = !stored?.has(name);
    if (stored) applyChange(stored, plain);
    pending.push(plain);
    const mark = textMarkOf(name);
    const isReplaced = plain.path.length === 0 && (kind === 'set' || kind === 'clear');
    if (markup.holdsText(plain.value)) change('set', mark, [], { value: true });
    else if (isReplaced && stored?.has(mark)) change('clear', mark, []);
    if (timed.includes(name) && (kind === 'set' || isNew)) {
      change('set', timeOf(name), [], { value: now() });
    }
  }

  const trail = (name: string): Mark[] =>
    toArray(stored?.get(name)).map((mark) => (Array.isArray(mark) ? (mark as Mark) : [mark, 0]));
  const matching =
    (pattern: unknown) =>
    ([value]: Mark): boolean =>
      regexOf(pattern).test(toText(value));

  function discard(): void {
    if (pending.length > 0) stored = undefined;
    pending = [];
  }

  return {
    discard,
    async commit() {
      if (pending.length > 0) await platform.changeVariables(pending);
      pending = [];
    },
    builtIns: {
      read: loaded((name) => stored?.get(name) ?? (counters.includes(name) ? 0 : null)),
      isRecent: loaded(
        (name, seconds) => now() - toNumber(stored?.get(timeOf(name))) < toNumber(seconds),
      ),
      history: loaded((name, back) => trail(name).at(-1 - toNumber(back))?.[0] ?? null),
      seen: loaded((name, pattern, seconds) =>
        trail(name)
          .filter(matching(pattern))
          .some(([, time]) => isNull(seconds) || now() - time < toNumber(seconds)),
      ),
      seenInOrder: loaded((name, first, second) => {
        const index = trail(name).findIndex(matching(first));
        return index >= 0 && index < trail(name).findLastIndex(matching(second));
      }),
      set: loaded((name, path, value) => change('set', name, path, { value })),
      clear: loaded((name, path) => change('clear', name, path)),
      count: loaded((name, path, value, from) =>
        change('count', name, path, { value, from: isNull(from) ? undefined : toNumber(from) }),
      ),
      mark: loaded((name, value = platform.page?.url().href) =>
        change('mark', name, [], { value: [value, now()] }),
      ),
      forget: loaded((name, pattern) => {
        for (const value of trail(name).filter(matching(pattern))) {
          change('forget', name, [], { value });
        }
      }),
    },
  };
}
