import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { claimUri } from '../claims.ts';
import { claimsOfPerson, PHONE_KINDS } from '../person.ts';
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

test('a whole person is read back, with labels, the preferred ones and the photo', () => {
  const label = fc.constantFrom('', 'Work', 'Old; flat', 'Büro');
  const list = <Item>(item: fc.Arbitrary<Item>, selector: (item: Item) => string) =>
    fc.uniqueArray(item, { selector, maxLength: 3 });
  const named = list(
    fc.record({ label: fc.constantFrom('Tax: no.', 'Nickname', 'Department'), value: text }),
    (one) => one.label,
  );
  const person = fc.record({
    ...{ title: text, givenname: text, middlename: text, company: text, jobtitle: text },
    emails: list(fc.record({ label, value: text }), (one) => one.value),
    phones: list(
      fc.record({ label, value: text, kind: fc.constantFrom(...PHONE_KINDS) }),
      (one) => one.value,
    ),
    addresses: list(
      fc.record({ label, streetaddress: text, streetaddress2: text }),
      (one) => one.streetaddress,
    ),
    memberships: named,
    fields: named,
  });
  const image = 'data:image/png;base64,iVBORw0KGgo=';
  fc.assert(
    fc.property(person, (one) => {
      const claims = claimsOfPerson(one);
      const [read] = readVcards(Buffer.from(writeVcard({ name: 'Card', claims, image }))).contacts;
      expect(read).toMatchObject({ photo: image, leftOut: [] });
      expect(read?.claims).toEqual(claims);
    }),
    { numRuns: 100 },
  );
});
