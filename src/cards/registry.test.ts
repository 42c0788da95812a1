import { expect, test } from 'vitest';
import { newStores } from '../../e2e/support/stores.ts';
import { cardProviders } from '../entry/worker/card-kinds.ts';
import { openRegistry } from './registry.ts';
import { claimUri, PPID } from '../core/claims.ts';
import { viewOf, type Entry } from './entry.ts';
import { personalProvider, type PersonalCard } from './personal/provider.ts';

const NAME = claimUri('givenname');
const draft = { name: 'Card', color: '#000', claims: { [NAME]: 'Sam' } };

const secretOf = (entry?: Entry) => (entry?.card as PersonalCard).masterKey;

async function registryWithCard() {
  const stores = await newStores();
  const [id = ''] = await stores.registry.create([draft]);
  return { ...stores, id };
}

test('an edit tidies the values and keeps the secret, which no view shows', async () => {
  const { registry, id } = await registryWithCard();
  const masterKey = secretOf(await registry.get(id));
  const claims = {
    [NAME]: ' Kim ',
    surname: ' ',
    [PPID]: 'x',
    'urn:x:address': { city: ' Town ', street: '' },
  };
  await registry.edit(id, 1, { ...draft, claims });
  const entry = await registry.get(id);
  expect(secretOf(entry)).toBe(masterKey);
  expect(viewOf(entry, 0).claims).toEqual({ [NAME]: 'Kim', 'urn:x:address': { city: 'Town' } });
  expect(JSON.stringify(viewOf(entry, 0))).not.toContain(masterKey);
});

test('of two edits to one revision, the second is refused', async () => {
  const { registry, id } = await registryWithCard();
  const edits = ['A', 'B'].map((name) => registry.edit(id, 1, { ...draft, name }));
  expect(await Promise.allSettled(edits)).toMatchObject([
    { status: 'fulfilled' },
    { reason: { code: 'conflict' } },
  ]);
});

test.each([
  [{ name: ' ' }, 'Give the card a name'],
  [{ claims: { member: '7' } }, 'not a claim URI'],
  [{ claims: { [NAME]: { part: 'x' } } }, 'cannot have parts'],
  [{ image: 'https://tracker.example/a.png' }, 'not a picture'],
  [{ image: 'data:image/png;base64,a"),url("https://tracker.example/' }, 'not a picture'],
])('a draft with %j stores nothing', async (fault, cause) => {
  const { registry } = await registryWithCard();
  await expect(registry.create([draft, { ...draft, ...fault }])).rejects.toThrow(cause);
  expect((await registry.list()).entries).toHaveLength(1);
});

test('a duplicate has the values, and neither the identity nor the policy', async () => {
  const { registry, id } = await registryWithCard();
  await registry.updateOne(id, (entry) => ({ ...entry, policy: 'FirstTime' }));
  await registry.duplicate(id);
  const [first, copy] = (await registry.list()).entries;
  expect(copy).toMatchObject({
    policy: 'EveryTime',
    card: { name: 'Card (copy)', claims: draft.claims },
  });
  expect(secretOf(copy)).not.toBe(secretOf(first));
});

test('where the provider owns the values, only the face can change', async () => {
  const { vault, now, id } = await registryWithCard();
  const managed = {
    ...personalProvider,
    withContent: undefined,
    duplicate: undefined,
  };
  const registry = openRegistry(vault, { ...cardProviders, personal: managed }, { now });
  await registry.edit(id, 1, {
    name: 'Renamed',
    color: '#111',
    expiresAt: 5,
    claims: { [NAME]: 'Forged' },
  });
  await expect(registry.duplicate(id)).rejects.toMatchObject({ code: 'not-allowed' });
  expect(viewOf(await registry.get(id), 10)).toMatchObject({
    name: 'Renamed',
    claims: draft.claims,
    expired: false,
    contentEditable: false,
  });
});

test('a deleted card is out of reach, can come back, and only a deleted one can be erased', async () => {
  const { registry, id } = await registryWithCard();
  await registry.setRemoved(id, true);
  await expect(registry.get(id)).rejects.toMatchObject({ code: 'not-found' });
  expect(await registry.removed()).toMatchObject([{ id }]);
  await registry.setRemoved(id, false);
  await registry.erase(id);
  expect((await registry.list()).entries).toHaveLength(1);

  await registry.setRemoved(id, true);
  await registry.erase(id);
  await expect(registry.setRemoved(id, false)).rejects.toMatchObject({ code: 'not-found' });
});
