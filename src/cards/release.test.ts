import { decodeJwt } from 'jose';
import { expect, test } from 'vitest';
import { newStores } from '../../e2e/support/stores.ts';
import { claimUri, JWT_TOKEN_TYPE, PPID, SELF_ISSUER, type Claims } from '../core/claims.ts';
import { pick } from '../core/records.ts';
import { cardProviders } from '../entry/worker/card-kinds.ts';
import { holdings, withSiteRevoked } from './sites.ts';
import { choicesFor } from './choices.ts';
import type { Sharing } from './entry.ts';
import { mismatchOf } from './matching.ts';
import { silentRelease } from './policy.ts';
import type { ClaimsAsking } from './asking.ts';
import { release } from './release.ts';
import { parseRequest } from './request.ts';

const [FIRST, LAST, CITY] = [claimUri('givenname'), claimUri('surname'), claimUri('locality')];
const SHOP = 'https://shop.example';
const VALUES = { [FIRST]: 'A', [LAST]: 'B', [CITY]: 'C' };

function asking(options: object = {}, origin = SHOP): ClaimsAsking {
  return {
    origin,
    request: parseRequest({ requiredClaims: [FIRST], optionalClaims: [LAST], ...options }, origin),
  };
}

const { request: OPTIONAL } = asking({ requiredClaims: [], optionalClaims: [FIRST, LAST] });
const FILLING: ClaimsAsking = {
  origin: SHOP,
  request: { ...OPTIONAL, withoutToken: true },
};

async function wallet(...cards: Partial<Sharing>[]) {
  const stores = await newStores();
  const { registry, now } = stores;
  const ids = await registry.create(
    cards.map((_, index) => ({
      name: `C${index}`,
      color: '#000',
      claims: VALUES,
      expiresAt: 9000,
    })),
  );
  for (const [index, id] of ids.entries())
    await registry.updateOne(id, (entry) => ({ ...entry, ...cards[index] }));
  const [id = ''] = ids;
  const entries = async () => (await registry.list()).entries;
  return {
    ...stores,
    id,
    ids,
    entries,
    send: (claims: Claims, asked = asking(), cardId = id) =>
      release(registry, asked, { cardId, claims }, stores),
    /** The claims that go without asking, or 'asks'. */
    silently: async (asked = asking()) => {
      const silent = await silentRelease(await entries(), asked, now());
      return silent ? Object.keys(silent.claims) : 'asks';
    },
  };
}

const only = (...uris: string[]) => pick(VALUES, uris);

test.each([
  [{ issuer: SELF_ISSUER, tokenType: JWT_TOKEN_TYPE, requiredClaims: [PPID] }, undefined],
  [{ issuer: 'https://bank.example' }, { reason: 'issuer' }],
  [{ tokenType: 'urn:other' }, { reason: 'token-type' }],
  [{ requiredClaims: [FIRST, 'country'] }, { reason: 'claims', missing: [claimUri('country')] }],
])('matching %j', async (options, mismatch) => {
  const { registry, id } = await wallet({});
  expect(mismatchOf(await registry.get(id), asking(options), 0)).toEqual(mismatch);
});

test.each([
  ['a required claim is left out', only(LAST), {}],
  ['a claim was not asked for', only(FIRST, CITY), {}],
  ['a value has changed since it was shown', { [FIRST]: 'Old' }, {}],
  ['the card does not match', only(FIRST), { issuer: 'https://bank.example' }],
])('nothing is released or recorded when %s', async (_, agreed, options) => {
  const { send, entries } = await wallet({});
  await expect(send(agreed, asking(options))).rejects.toMatchObject({ code: 'conflict' });
  expect(await entries()).toMatchObject([{ accessed: [] }]);
});

test('an expired card is never released, by the user or by policy', async () => {
  const { send, silently, world } = await wallet({ policy: 'Never', accessList: [SHOP] });
  world.time = 9000;
  await expect(send(only(FIRST))).rejects.toThrow('expired');
  expect(await silently()).toBe('asks');
});

test('the accessed list has the first and latest time and every claim sent, and orders the selector', async () => {
  const { send, ids, entries, world } = await wallet({}, {});
  expect(await choicesFor(cardProviders, await entries(), asking(), 0)).toMatchObject({
    firstVisit: true,
  });
  await send(only(FIRST, LAST), asking(), ids[1]);
  world.time = 2000;
  await send(only(FIRST), asking(), ids[1]);
  expect((await entries())[1]?.accessed).toMatchObject([
    { origin: SHOP, firstAt: 1000, latestAt: 2000, claims: [FIRST, LAST] },
  ]);
  expect(await choicesFor(cardProviders, await entries(), asking(), 0)).toMatchObject({
    firstVisit: false,
    matching: [{ card: { name: 'C1' } }, { card: { name: 'C0' } }],
  });
});

test('EveryTime always asks', async () => {
  const { send, silently } = await wallet({ accessList: [SHOP] });
  await send(only(FIRST));
  expect(await silently()).toBe('asks');
});

test('FirstTime asks once, and again for a new claim, origin or privacy version', async () => {
  const { send, silently } = await wallet({ policy: 'FirstTime' });
  expect(await silently()).toBe('asks');
  await send(only(FIRST));
  expect(await silently()).toEqual([FIRST]);
  expect(await silently(asking({ optionalClaims: ['country'] }))).toEqual([FIRST]);
  for (const more of [
    { requiredClaims: [FIRST, LAST] },
    { optionalClaims: [CITY] },
    { privacyVersion: 2 },
  ]) {
    expect(await silently(asking(more))).toBe('asks');
  }
  expect(await silently(asking({}, `${SHOP}:8443`))).toBe('asks');
  await send(only(FIRST, LAST));
  expect(await silently()).toEqual([FIRST, LAST]);
  await send(only(FIRST));
  expect(await silently()).toEqual([FIRST]);
});

test('filling a form is recorded, and is no consent to a later request', async () => {
  const { send, silently, entries } = await wallet({ policy: 'FirstTime' });
  expect(await send(only(FIRST, LAST), FILLING)).toEqual({ values: only(FIRST, LAST) });
  expect(await entries()).toMatchObject([{ accessed: [{ claims: [FIRST, LAST] }] }]);
  expect(await silently()).toBe('asks');
});

test('Never sends the required claims to listed sites only', async () => {
  const { silently } = await wallet({
    policy: 'Never',
    accessList: ['*.shop.example', '!ads.shop.example'],
  });
  expect(await silently()).toEqual([FIRST]);
  expect(await silently(asking({}, 'https://ads.shop.example'))).toBe('asks');
  expect(await silently(asking({}, 'https://other.example'))).toBe('asks');
});

test('nothing goes silently to a cross-origin frame, over plain http, or when two cards qualify', async () => {
  const never: Partial<Sharing> = { policy: 'Never', accessList: ['shop.example', 'localhost'] };
  const { silently } = await wallet(never, {});
  expect(await silently(asking({}, 'http://localhost:8000'))).toEqual([FIRST]);
  expect(await silently({ ...asking(), embeddedIn: 'https://news.example' })).toBe('asks');
  expect(await silently(asking({}, 'http://shop.example'))).toBe('asks');
  expect(await (await wallet(never, never)).silently()).toBe('asks');
});

test.each<Partial<Sharing>>([
  { policy: 'FirstTime' },
  { policy: 'Never', accessList: ['shop.example'] },
  { policy: 'Never', accessList: ['*.shop.example'] },
])('a revoked site must ask again under %j', async (sharing) => {
  const { send, silently, registry, id } = await wallet(sharing);
  await send(only(FIRST));
  expect(await silently()).toEqual([FIRST]);
  await registry.updateOne(id, (entry) => withSiteRevoked(entry, SHOP, 0));
  expect(await silently()).toBe('asks');
});

const LISTED: Partial<Sharing> = { policy: 'Never', accessList: ['shop.example'] };
const SILENT: Partial<Sharing>[] = [{ policy: 'FirstTime' }, LISTED];
test.each(SILENT)('what was unticked never goes silently under %j', async (sharing) => {
  const { send, silently } = await wallet(sharing);
  const requiring = asking({ requiredClaims: [FIRST, LAST] });
  for (const where of [asking(), FILLING]) {
    await send(only(FIRST, LAST));
    expect(await silently(requiring)).toEqual([FIRST, LAST]);
    await send(only(FIRST), where);
    expect(await silently()).toEqual([FIRST]);
    expect(await silently(requiring)).toBe('asks');
  }
  await send(only(FIRST, LAST), requiring);
  expect(await silently(requiring)).toEqual([FIRST, LAST]);
  expect(await silently()).toEqual([FIRST]);
});

test('unticking holds for every card and outlasts Revoke, and ticking is for one card', async () => {
  const { send, entries, registry, id, ids } = await wallet({}, {}, {});
  const unticked = async (asked = FILLING) =>
    (await choicesFor(cardProviders, await entries(), asked, 0)).matching.map(
      (match) => match.unticked,
    );
  await send(only(FIRST, LAST), FILLING, ids[1]);
  await send(only(FIRST), FILLING);
  await registry.updateOne(id, (entry) => withSiteRevoked(entry, SHOP, 0));
  expect(await unticked()).toEqual([[LAST], [LAST], [LAST]]);
  expect(await unticked({ ...FILLING, origin: 'https://other.example' })).toEqual([[], [], []]);
  await send(only(FIRST, LAST), FILLING);
  expect(await unticked()).toEqual([[], [LAST], [LAST]]);
});

test.each(SILENT)('a private window asks and records nothing under %j', async (sharing) => {
  const { send, silently, entries } = await wallet(sharing);
  await send(only(FIRST));
  const before = await entries();
  expect(await silently({ ...asking(), isPrivate: true })).toBe('asks');
  await send(only(FIRST, LAST), { ...asking(), isPrivate: true });
  await send(only(FIRST), { ...FILLING, origin: 'https://other.example', isPrivate: true });
  expect(await entries()).toEqual(before);
});

test.each(SILENT)('a dot at the end makes no other site under %j', async (sharing) => {
  const { send, silently, entries, registry, id } = await wallet(sharing);
  const dotted = asking({}, `${SHOP}.`);
  await send(only(FIRST, LAST));
  expect(await silently(dotted)).toEqual([FIRST, LAST]);
  const released = await send(only(FIRST), dotted);
  expect('token' in released && decodeJwt(released.token).aud).toBe(`${SHOP}.`);
  expect(await silently()).toEqual([FIRST]);
  expect(holdings(await entries())).toMatchObject([{ origin: SHOP, claims: [FIRST, LAST] }]);
  await registry.updateOne(id, (entry) => withSiteRevoked(entry, SHOP, 5000));
  expect([await silently(), await silently(dotted)]).toEqual(['asks', 'asks']);
});

test('a site that is stored as revoked under one spelling must ask under both', async () => {
  const line = { firstAt: 1, latestAt: 1, claims: [FIRST] };
  const { send, silently } = await wallet({
    policy: 'FirstTime',
    accessed: [
      { ...line, origin: `${SHOP}.`, latestAt: 3, consent: { agreed: [FIRST], declined: [LAST] } },
      { ...line, origin: SHOP, revokedAt: 2 },
    ],
  });
  const dotted = asking({}, `${SHOP}.`);
  expect(await silently(dotted)).toBe('asks');
  await send(only(FIRST));
  expect(await silently(dotted)).toEqual([FIRST]);
});
