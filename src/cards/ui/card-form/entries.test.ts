import { expect, test } from 'vitest';
import { claimUri } from '../../../core/claims.ts';
import { claimsOfPerson, labelUri, nobody, personOf } from '../../../core/person.ts';
import { tidied, withoutSlot, withPreferred } from './entries.ts';

const [home, work] = [
  { label: 'Home', streetaddress: '7 Elm Row', streetaddress2: 'Flat 3' },
  { label: 'Work', locality: 'Hull' },
];
const [mobile, landline] = [
  { kind: 'mobilephone', label: '', value: '1' },
  { kind: 'homephone', label: 'Cottage', value: '2' },
] as const;
const claims = claimsOfPerson({ ...nobody(), addresses: [home, work], phones: [mobile, landline] });

test('the preferred address moves whole into the standard claims', () => {
  const next = tidied(withPreferred(claims, { group: 'address', place: 2 }));
  expect(personOf(next).addresses).toEqual([work, home]);
  expect(next[claimUri('locality')]).toBe('Hull');
});

test('a preferred phone keeps its kind', () => {
  const next = tidied(withPreferred(claims, { group: 'homephone', place: 1 }));
  expect(personOf(next).phones).toEqual([landline, mobile]);
});

test('the next one moves up when the first is removed or emptied', () => {
  const emptied = {
    ...claims,
    [claimUri('streetaddress')]: '',
    'urn:cardcase:claim:streetaddress2': ' ',
  };
  for (const next of [withoutSlot(claims, { group: 'address', place: 1 }), emptied]) {
    expect(personOf(tidied(next)).addresses).toEqual([work]);
    expect(tidied(next)[claimUri('locality')]).toBe('Hull');
  }
});

test('a label goes with its value', () => {
  expect(tidied({ [labelUri('emailaddress', 2)]: 'Work' })).toEqual({});
});
