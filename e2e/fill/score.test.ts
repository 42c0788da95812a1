import { expect, test } from 'vitest';
import { count, judgeForm, ratesOf, type FieldState } from './score.ts';

function judged(label: string, shown: string, before: Partial<FieldState> = {}) {
  const was = { shown: '', value: '', locked: false, maxLength: -1, ...before };
  return judgeForm([label], [was], [{ ...was, shown }]);
}

test.each<[string, string, Partial<FieldState>, string]>([
  ['name', 'OKAFOR, Maren', {}, 'right'],
  ['given-name', 'Maren Okafor', {}, 'misshapen'],
  ['tel-national', '+1 503 555 0142', {}, 'misshapen'],
  ['cc-csc', '503', {}, 'wrong'],
  ['email', '', {}, 'missed'],
  ['email', '', { locked: true }, 'untouched'],
  ['email', '', { maxLength: 5 }, 'untouched'],
  ['email?', '', {}, 'untouched'],
  ['email?', 'maren@example.org', {}, 'allowed'],
  ['any', 'whatever', {}, 'untouched'],
  ['country', '', { options: ['', 'Canada'] }, 'untouched'],
  ['country', '', { options: ['', 'Vereinigte Staaten'] }, 'missed'],
  ['tel-country-code', 'US (+1)', { options: ['US (+1)'] }, 'right'],
  ['tel-country-code', 'Canada (+1)', { options: ['Canada (+1)'] }, 'wrong'],
])('%s showing %o, from %o, is %s', (label, shown, before, verdict) => {
  expect(judged(label, shown, before)[0]?.verdict).toBe(verdict);
});

test('recall is over wanted fields, and precision over changed ones', () => {
  const forms = [
    judged('email', 'maren@example.org'),
    judged('email', ''),
    judged('name', ''),
    judged('other', 'Maren'),
  ];
  expect(ratesOf(count(forms))).toEqual({ recall: 100 / 3, precision: 50, whole: 25 });
});
