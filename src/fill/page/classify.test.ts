import { expect, test } from 'vitest';
import { classify } from './classify.ts';

const hints = { autocomplete: '', type: 'text', labels: [], names: [] };

test.each([
  ['section-a shipping address-line1', 'street-address'],
  ['billing postal-code', 'postal-code'],
  ['mobile tel', 'tel mobile'],
  ['email webauthn', 'email'],
  ['off', 'address-level2'],
  ['nope', 'address-level2'],
  ['cc-name', undefined],
  ['address-line2', undefined],
  ['new-password', undefined],
])('autocomplete "%s" on a field labelled City is %s', (autocomplete, purpose) => {
  expect(classify({ ...hints, autocomplete, labels: ['City'] })).toBe(purpose);
});

test.each([
  ['Email address', 'email'],
  ['E-Mail-Adresse', 'email'],
  ['billing_address_city', 'address-level2'],
  ['address[zip]', 'postal-code'],
  ['address-phone', 'tel'],
  ['shippingAddress.country', 'country'],
  ['Country / Region', 'country'],
  ['State / Province', 'address-level1'],
  ['Address line 1', 'street-address'],
  ['Straße und Hausnummer', 'street-address'],
  ['Prénom *', 'given-name'],
  ['lastName', 'family-name'],
  ['First and last name', 'name'],
  ['Name:', 'name'],
  ['Date of birth', 'bday'],
  ['dob_month', 'bday-month'],
  ['Address line 2', undefined],
  ['address2', undefined],
  ['User name', undefined],
  ['Company name', undefined],
  ['Name on card', undefined],
  ['Country code', undefined],
  ['Friend’s email', undefined],
  ['Place of birth', undefined],
  ['Search by city', undefined],
  ['Capacity', undefined],
  ['Statement', undefined],
])('"%s" is %s', (text, purpose) => {
  expect(classify({ ...hints, labels: [text] })).toBe(purpose);
});

test('a label counts before a name, and a name before the type', () => {
  expect(classify({ ...hints, labels: ['Town'], names: ['address3'] })).toBe('address-level2');
  expect(classify({ ...hints, type: 'tel', names: ['zip'] })).toBe('postal-code');
  expect(classify({ ...hints, type: 'tel', names: ['f17'] })).toBe('tel');
});
