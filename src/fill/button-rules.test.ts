import { expect, test } from 'vitest';
import { buttonRules } from './button-rules.ts';

function appears(field: string, off: string[] = [], origins = 'https://mail.example'): boolean {
  return RegExp(buttonRules({ isOn: true, off }).words, 'i').test(`${origins},${field}`);
}

test.each([
  ['<input type="email">,', true],
  ['<input name="name">,', true],
  ['<input name="firstName">,', true],
  ['<input autocomplete="shipping postal-code">,', true],
  ['<input name="f1">,Straße', true],
  ['<input name="f1">,郵便番号', true],
  ['<input name="f1">,Remarks', false],
  ['<input name="username">,', false],
  ['<input name="q" placeholder="Find a city">,', false],
  ['<input type="tel" autocomplete="cc-number">,', false],
  ['<input type="tel" name="f1">,Security code', false],
])('at %s: %s', (field, expected) => expect(appears(field)).toBe(expected));

test('it is off at a site and in its frames, and nowhere else', () => {
  const at = (origins: string) => appears('<input name="city">,', ['https://a.example'], origins);
  expect(at('https://a.example')).toBe(false);
  expect(at('https://frame.example,https://a.example')).toBe(false);
  expect([at('https://a.example.org'), at('https://a-example')]).toEqual([true, true]);
});
