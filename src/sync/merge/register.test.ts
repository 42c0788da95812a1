import fc from 'fast-check';
import { expect, test } from 'vitest';
import { join, overwritten, toText, valuesOf, type Register } from './register.ts';

const device = fc.constantFrom(0, 1, 2);
/** A device writes a value, or takes in another's register. */
const history = fc.array(
  fc.tuple(device, fc.oneof(device, fc.constantFrom('"a"', '"b"', undefined))),
);

test('joining is the same in any order, and a second time changes nothing', () => {
  fc.assert(
    fc.property(history, (steps) => {
      const all: Register[] = [[], [], []];
      for (const [counter, [at, step]] of steps.entries()) {
        const own = all[at] ?? [];
        all[at] =
          typeof step === 'number'
            ? join(own, all[step] ?? [])
            : overwritten(own, { device: `d${at}`, counter }, step);
      }
      const [a = [], b = [], c = []] = all;
      const whole = join(join(a, b), c);
      expect(toText(join(b, join(c, a)))).toBe(toText(whole));
      expect(join(whole, b)).toBe(whole);
    }),
  );
});

test('a change replaces what it has seen, and stands beside what it has not', () => {
  const first = overwritten([], { device: 'a', counter: 9 }, '"first"');
  const second = overwritten(first, { device: 'b', counter: 1 }, '"second"');
  const rival = overwritten(first, { device: 'a', counter: 10 }, '"rival"');
  expect(valuesOf(join(first, second))).toEqual(['"second"']);
  expect(valuesOf(join(rival, second)).sort()).toEqual(['"rival"', '"second"']);
});
