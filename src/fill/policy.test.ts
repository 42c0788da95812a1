import { expect, test } from 'vitest';
import { newStores } from '../../e2e/support/stores.ts';
import type { Site } from '../cards/asking.ts';
import type { Sharing } from '../cards/entry.ts';
import { silentRelease } from '../cards/policy.ts';
import { release } from '../cards/release.ts';
import { withSiteRevoked } from '../cards/sites.ts';
import { claimUri } from '../core/claims.ts';
import { pick } from '../core/records.ts';
import { formAsking, type FillAsking } from './asking.ts';
import type { DetailKey } from './details.ts';
import { uriOf } from './homes.ts';
import { silentFill } from './policy.ts';

const SHOP = 'https://shop.example';
const claims = { [claimUri('emailaddress')]: 'a@example.org', [claimUri('locality')]: 'Lima' };

function form(keys: DetailKey[], site: Partial<Site> = {}): FillAsking {
  const wanted = { keys: keys.map((key) => [key]), mayFollow: [], labels: [], unknown: [] };
  return { ...formAsking({ origin: SHOP, ...site }, wanted), mayBeSilent: true };
}

async function wallet(sharing: Partial<Sharing>) {
  const stores = await newStores();
  const { registry } = stores;
  const [id = ''] = await registry.create([{ name: 'A', color: '#000', claims }]);
  await registry.updateOne(id, (entry) => ({ ...entry, ...sharing }));
  const entries = async () => (await registry.list()).entries;
  return {
    entries,
    confirm: (asking: FillAsking, ...ticked: DetailKey[]) =>
      release(registry, asking, { cardId: id, claims: pick(claims, ticked.map(uriOf)) }, stores),
    revoke: () => registry.updateOne(id, (entry) => withSiteRevoked(entry, SHOP, 0)),
    atOnce: async (asking: FillAsking) => {
      const found = silentFill(await entries(), asking, 0);
      return found ? Object.values(found.claims) : 'asks';
    },
  };
}

const [EMAIL, BOTH] = [form(['email']), form(['email', 'city'])];

test('the first fill at a site asks, and so does one that wants more', async () => {
  const { confirm, atOnce } = await wallet({ policy: 'FirstTime' });
  expect(await atOnce(EMAIL)).toBe('asks');
  await confirm(EMAIL, 'email');
  expect([await atOnce(EMAIL), await atOnce(BOTH)]).toEqual([['a@example.org'], 'asks']);
  await confirm(BOTH, 'city');
  expect([await atOnce(EMAIL), await atOnce(BOTH)]).toEqual(['asks', ['Lima']]);
});

test('Revoke ends the agreement for good', async () => {
  const { confirm, atOnce, revoke } = await wallet({ policy: 'FirstTime' });
  await confirm(BOTH, 'email', 'city');
  await revoke();
  expect(await atOnce(EMAIL)).toBe('asks');
  await confirm(EMAIL, 'email');
  expect(await atOnce(BOTH)).toBe('asks');
});

test('agreeing to a fill lets the site take no token unasked', async () => {
  const { confirm, entries } = await wallet({ policy: 'FirstTime' });
  await confirm(EMAIL, 'email');
  const request = { requiredClaims: [uriOf('email')], optionalClaims: [] };
  expect(await silentRelease(await entries(), { origin: SHOP, request }, 0)).toBeUndefined();
});

test('the button, a private window, a frame and plain http always ask', async () => {
  const { atOnce } = await wallet({ policy: 'Never', accessList: ['shop.example'] });
  expect(await atOnce(EMAIL)).toEqual(['a@example.org']);
  for (const asking of [
    { ...EMAIL, mayBeSilent: false },
    form(['email'], { isPrivate: true }),
    form(['email'], { embeddedIn: 'https://other.example' }),
    form(['email'], { origin: 'http://shop.example' }),
  ])
    expect(await atOnce(asking)).toBe('asks');
});

test('under the default policy every fill asks', async () => {
  const { confirm, atOnce } = await wallet({});
  await confirm(EMAIL, 'email');
  expect(await atOnce(EMAIL)).toBe('asks');
});
