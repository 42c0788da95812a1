import fc from 'fast-check';
import { expect, test } from 'vitest';
import { claimLabel, claimUri, isClaimUri, standardClaims } from '../core/claims.ts';
import { claimsOfPerson, namedUri, nobody, personOf, type Person } from '../core/person.ts';
import { profileOf, withDetail } from './profile.ts';

const ann: Person = {
  title: 'Dr',
  givenname: 'Ann',
  middlename: 'Bea',
  company: 'Lee & Co',
  emails: [
    { label: 'Home', value: 'ann@example.org' },
    { label: 'Work', value: 'lee@example.com' },
  ],
  phones: [
    { kind: 'otherphone', label: 'Work', value: '020 7946 0001' },
    { kind: 'mobilephone', label: '', value: '07700 900001' },
    { kind: 'mobilephone', label: 'Old', value: '07700 900002' },
  ],
  addresses: [
    { label: '', streetaddress: '1 Elm Row', streetaddress2: 'Flat 2', locality: 'Leeds' },
    { label: 'Work', locality: 'York' },
  ],
  memberships: [{ label: 'Rail club', value: '77' }],
  fields: [{ label: 'Tax number: UK', value: '12345' }],
};

test('the standard claims hold the preferred email, phones and address', () => {
  const claims = claimsOfPerson(ann);
  expect(claims).toMatchObject({
    [claimUri('emailaddress')]: 'ann@example.org',
    [claimUri('mobilephone')]: '07700 900001',
    [claimUri('otherphone')]: '020 7946 0001',
    [claimUri('locality')]: 'Leeds',
  });
  expect(Object.keys(claims).filter((uri) => !isClaimUri(uri))).toEqual([]);
  expect(personOf(claims)).toEqual(ann);
});

test('every value of a profile names the claim that holds it', () => {
  const claims = claimsOfPerson(ann);
  const { emails, phones, addresses, memberships, fields, middlename } = profileOf(claims);
  expect(phones.map(({ value }) => value)).toEqual(ann.phones.map(({ value }) => value));
  const held = [middlename, ...emails, addresses[1]?.locality, ...memberships, ...fields];
  expect(held.map((one) => one && [claimLabel(one.uri), claims[one.uri]])).toEqual([
    ['Middle name', 'Bea'],
    ['Email address', 'ann@example.org'],
    ['Email address 2', 'lee@example.com'],
    ['City of address 2', 'York'],
    ['Membership “Rail club”', '77'],
    ['Own field “Tax number: UK”', '12345'],
  ]);
});

test('a card with only standard and custom claims has a profile', () => {
  const uri = claimUri('homephone');
  expect(profileOf({ [uri]: '555 0100', 'https://club.example/a': { b: 'c' } })).toEqual({
    ...nobody(),
    phones: [{ kind: 'homephone', label: '', value: '555 0100', uri }],
  });
});

test('an added email joins the others, once', () => {
  const first = withDetail({}, { kind: 'emailaddress', value: 'a@example.org' });
  expect(first.uri).toBe(claimUri('emailaddress'));
  const detail = { kind: 'emailaddress', value: 'b@example.org', label: 'Work' } as const;
  const { claims } = withDetail(withDetail(first.claims, detail).claims, detail);
  expect(personOf(claims).emails).toEqual([
    { label: '', value: 'a@example.org' },
    { label: 'Work', value: 'b@example.org' },
  ]);
});

test.each([
  'field:Email%E2%80%9D%20and%20%E2%80%9Cx',
  'field:%E2%80%AEx',
  'field:%54ax',
  'field:%',
  'emailaddress:1',
  'emailaddress:02',
  'company:x',
  'constructor',
])('%s is shown as the URI that it is', (rest) => {
  expect(claimLabel(`urn:cardcase:claim:${rest}`)).toBe(`urn:cardcase:claim:${rest}`);
});

test('no name makes a field look like another claim', () => {
  const name = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 80 }),
    fc.constantFrom(...Object.values(standardClaims)),
  );
  fc.assert(
    fc.property(name, (text) => {
      expect(claimLabel(namedUri('field', `x${text}`))).toMatch(/^Own field “[^“”"\p{Cc}]+”$/u);
    }),
    { seed: 16 },
  );
});
