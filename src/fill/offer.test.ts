import { expect, test } from 'vitest';
import { claimsOfPerson, nobody, valueUri } from '../core/person.ts';
import { detailsOf, offerOf, type Picks } from './offer.ts';
import type { Wanted } from './plan.ts';

const CLAIMS = claimsOfPerson({
  ...nobody(),
  emails: [
    { label: '', value: 'ada@example.org' },
    { label: 'Work', value: 'ada@work.example' },
  ],
  phones: [
    { kind: 'homephone', label: '', value: '111' },
    { kind: 'mobilephone', label: '', value: '222' },
  ],
  addresses: [
    { label: 'Home', locality: 'Toronto', postalcode: 'M5V 2T6', country: 'Canada' },
    { label: 'Cabin', locality: 'Banff' },
  ],
  memberships: [{ label: 'Acme Club', value: 'A-1' }],
  fields: [{ label: 'Tax number', value: '77' }],
});

function offered(wanted: Partial<Wanted>, picks: Picks = {}, earlier: string[] = []) {
  const all = { keys: [], mayFollow: [], labels: [], unknown: [], ...wanted };
  const offer = offerOf(CLAIMS, all, picks, earlier);
  const shown = Object.fromEntries(offer.rows.map(({ uri, value }) => [uri, value]));
  return { offer, details: detailsOf(offer, shown) };
}

test('the preferred one goes, unless another is picked or was picked here before', () => {
  const wanted: Partial<Wanted> = { keys: [['email']] };
  const [first, work] = [valueUri('emailaddress', 1), valueUri('emailaddress', 2)];
  expect(offered(wanted).details).toEqual({ email: 'ada@example.org' });
  expect(offered(wanted, {}, [work]).details).toEqual({ email: 'ada@work.example' });
  expect(offered(wanted, { email: first }, [work]).details).toEqual({ email: 'ada@example.org' });
});

test('a field for one kind of phone gets that kind, or else the preferred number', () => {
  expect(offered({ keys: [['phone'], ['mobilePhone'], ['workPhone']] }).details).toMatchObject({
    phone: '111',
    mobilePhone: '222',
    workPhone: '111',
  });
});

test('two addresses are never mixed, and what one lacks is added to that one', () => {
  const wanted: Partial<Wanted> = { keys: [['city'], ['postalCode']] };
  const cabin = offered(wanted).offer.several[0]?.alternatives[1]?.uris[0];
  const { offer, details } = offered(wanted, { address: cabin });
  expect(details).toEqual({ city: 'Banff' });
  expect(offer.lacking.map(({ detail }) => detail('T1L'))).toEqual([
    { kind: 'postalcode', place: 2, value: 'T1L' },
  ]);
});

test('own fields and memberships go only to their labels', () => {
  const labels = ['Acme Club card number', 'Partner’s tax number'];
  const { offer, details } = offered({ labels, unknown: labels });
  expect(details).toEqual({ 'Acme Club': 'A-1' });
  expect(offer.unknown.map(({ label }) => label)).toEqual(['Partner’s tax number']);
});

test('an unticked claim is not among the details', () => {
  expect(detailsOf(offered({ keys: [['email'], ['city']] }).offer, {})).toEqual({});
});
