import { expect, test } from 'vitest';
import { ownFieldFor } from './own-fields.ts';

test.each([
  ['Tax number', 'Tax number'],
  ['Your tax no. (optional)', 'Tax number'],
  ['taxNumber', 'Tax number'],
  ['Größe', 'Größe'],
  ['Partner’s tax number', undefined],
  ['Tax', undefined],
  ['City', undefined],
  ['*', undefined],
])('the label %s asks for %s', (label, name) => {
  expect(ownFieldFor(label, ['city', '?', 'Tax number', 'Größe'])).toBe(name);
});
