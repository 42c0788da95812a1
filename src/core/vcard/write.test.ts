import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { claimUri } from '../claims.ts';
import { readVcards } from './read.ts';
import { writeVcard } from './write.ts';

const text = fc
  .string({ unit: fc.constantFrom(...'a ;,\\:"n日'.split(''), '😀'), maxLength: 90, size: 'max' })
  .map((inner) => `x${inner}x`);
const names = [
  'givenname',
  'surname',
  'emailaddress',
  'streetaddress',
  'locality',
  'stateorprovince',
  'postalcode',
  'country',
  'mobilephone',
  'homephone',
  'otherphone',
  'webpage',
];

test('every standard value is read back, from lines of at most 75 bytes', () => {
  const values = fc.record(Object.fromEntries(names.map((name) => [claimUri(name), text])), {
    requiredKeys: [],
  });
  fc.assert(
    fc.property(values, (some) => {
      const claims = {
        ...(some as Record<string, string>),
        [claimUri('dateofbirth')]: '1980-02-29',
        [claimUri('gender')]: '2',
      };
      const file = writeVcard({ name: 'Card', claims });
      expect(readVcards(Buffer.from(file)).contacts[0]?.claims).toEqual(claims);
      expect(
        Math.max(...file.split('\r\n').map((line) => Buffer.byteLength(line))),
      ).toBeLessThanOrEqual(75);
    }),
  );
});

test('another parser reads it, and a value cannot add a property', () => {
  const surname = `${'Lông; '.repeat(20)}\nEMAIL:x@example.org`;
  const file = writeVcard({
    name: 'Card',
    claims: { [claimUri('givenname')]: 'A, B', [claimUri('surname')]: surname },
  });
  const card = ICAL.Component.fromString(file);
  expect(card.getFirstPropertyValue('n')).toEqual([surname, 'A, B', '', '', '']);
  expect(card.getAllProperties().map(({ name }) => name)).toEqual(['version', 'fn', 'n']);
});
