import { expect, test } from 'vitest';
import { claimUri, PPID } from '../core/claims.ts';
import { openDatabase } from '../store/database.ts';
import { openVault } from '../store/vault.ts';
import { openRegistry, viewOf } from './registry.ts';

const NAME = claimUri('givenname');
const draft = { name: 'Card', color: '#000', claims: { [NAME]: 'Sam' } };

async function registryWithCard() {
  const clock = { time: 0 };
  const registry = openRegistry(openVault(await openDatabase(crypto.randomUUID())), {
    now: () => clock.time,
  });
  const [id = ''] = await registry.create([draft]);
  return { registry, id, clock };
}

test('an edit tidies the values and keeps the secret, which no view shows', async () => {
  const { registry, id } = await registryWithCard();
  const { masterKey } = (await registry.get(id)).card;
  await registry.edit(id, 1, {
    ...draft,
    claims: { [NAME]: ' Kim ', [claimUri('surname')]: ' ', [PPID]: 'x' },
  });
  const entry = await registry.get(id);
  expect(entry.card.masterKey).toBe(masterKey);
  expect(viewOf(entry).claims).toEqual({ [NAME]: 'Kim' });
  expect(JSON.stringify(viewOf(entry))).not.toContain(masterKey);
});

test('of two edits to one revision, the second is refused', async () => {
  const { registry, id } = await registryWithCard();
  const edits = ['A', 'B'].map((name) => registry.edit(id, 1, { ...draft, name }));
  expect(await Promise.allSettled(edits)).toMatchObject([
    { status: 'fulfilled' },
    { reason: { code: 'conflict' } },
  ]);
});

test('one bad draft stores none', async () => {
  const { registry } = await registryWithCard();
  await expect(registry.create([draft, { ...draft, name: ' ' }])).rejects.toThrow(
    'Give the card a name',
  );
  expect((await registry.list()).entries).toHaveLength(1);
});

test('a deleted card is out of reach, can come back for a while, and is then erased', async () => {
  const { registry, id, clock } = await registryWithCard();
  await registry.setRemoved(id, true);
  await expect(registry.get(id)).rejects.toMatchObject({ code: 'not-found' });
  await registry.eraseRemoved();
  await registry.setRemoved(id, false);
  expect((await registry.list()).entries).toHaveLength(1);

  await registry.setRemoved(id, true);
  clock.time = 600_000;
  await registry.eraseRemoved();
  await expect(registry.setRemoved(id, false)).rejects.toMatchObject({ code: 'not-found' });
});
