import { expect, test } from 'vitest';
import {
  agree,
  pair,
  type Device,
  cardsOn,
  editCard,
  eraseCard,
  joined,
  namesOn,
  newDevice,
  rowsOn,
  syncAll,
} from '../../../e2e/support/sync-devices.ts';
import { withAccess } from '../../cards/accessed.ts';
import { withSiteRevoked } from '../../cards/sites.ts';
import { setSiteNote } from '../../lists/personal.ts';
import { anyKind } from '../../platform/synced.ts';
import { hasNewEdits, openSession } from '../run/run.ts';
import { openLedger, toStored } from './ledger.ts';
import { resolve } from './review.ts';

const SHOP = 'https://shop.example';

test('edits to different fields both stay, whatever the clocks say', async () => {
  const { a, b, id } = await pair();
  b.world.time = 9e12;
  await editCard(b, id, { 'urn:x:city': 'Bergen' });
  await editCard(a, id, { 'urn:x:mail': 'new@example.org' });
  await syncAll(a, b, a);
  await editCard(a, id, { 'urn:x:city': 'Last' });
  await syncAll(a, b);
  expect(await cardsOn(b)).toMatchObject([
    { claims: { 'urn:x:city': 'Last', 'urn:x:mail': 'new@example.org' } },
  ]);
  expect(await cardsOn(a)).toEqual(await cardsOn(b));
  expect((await a.review()).conflicts).toEqual([]);
});

test('the loser of a conflict shows on both devices, outlives an edit, and can be chosen', async () => {
  const { a, b, id } = await pair();
  await editCard(a, id, {}, 'By A');
  await editCard(b, id, {}, 'By B');
  await syncAll(a, b, a);
  const [shown] = (await a.review()).conflicts;
  expect([shown?.current, shown?.other].sort()).toEqual(['By A', 'By B']);
  expect((await b.review()).conflicts).toEqual([shown]);

  await editCard(a, id, {}, 'Later');
  await syncAll(a, b);
  const { conflicts } = await b.review();
  expect(conflicts).toMatchObject([{ current: 'Later', other: shown?.other }]);
  for (const conflict of conflicts) await resolve(await b.reviewing(), conflict, true);
  await syncAll(b, a);
  expect(await namesOn(a)).toEqual([shown?.other]);
  expect((await a.review()).conflicts).toEqual([]);
});

test('a deletion arrives with the edit that it crossed, and a restore brings both back', async () => {
  const { a, b, id } = await pair();
  await a.registry.setRemoved(id, true);
  await editCard(b, id, {}, 'Edited');
  b.world.time = 77_000;
  await syncAll(a, b, a, b);
  expect(await b.registry.removed()).toMatchObject([
    { removedAt: 77_000, card: { name: 'Edited' } },
  ]);
  expect(await namesOn(a)).toEqual([]);
  await b.registry.setRemoved(id, false);
  await syncAll(b, a);
  expect(await namesOn(a)).toEqual(['Edited']);
});

test('erasing forgets the secret here, leaves the other device its days, and can be undone there', async () => {
  const { folder, a, b, id } = await pair();
  const [card] = await cardsOn(a);
  await a.registry.setRemoved(id, true);
  await eraseCard(a, id);
  await syncAll(a, b, a);
  expect(JSON.stringify((await openLedger(a.vault)).all().map(toStored))).not.toMatch(
    /masterKey|Oslo|Home/,
  );
  expect(await (await joined(folder)).registry.all()).toEqual([]);
  await b.registry.setRemoved(id, false);
  await syncAll(b, a);
  expect(await cardsOn(a)).toEqual([card]);
});

test('a card that is lost without having been erased is put back', async () => {
  const { a, b, id } = await pair();
  await a.vault.collection('card').delete(id);
  await syncAll(a, b);
  expect([await namesOn(a), await namesOn(b)]).toEqual([['Home'], ['Home']]);
});

test.each([
  [true, 1],
  [false, 13],
])('a large deletion waits for an answer (%s)', async (isYes, left) => {
  const { a, b } = await pair();
  const ids = await a.registry.create(
    Array.from({ length: 12 }, (_, n) => ({ name: `${n}`, color: '#000', claims: {} })),
  );
  await syncAll(a, b);
  for (const id of ids) await a.registry.setRemoved(id, true);
  await syncAll(a, b, b);
  expect(await cardsOn(b)).toHaveLength(13);
  await agree(b, isYes);
  await syncAll(a);
  expect([(await cardsOn(a)).length, (await cardsOn(b)).length]).toEqual([left, left]);
  expect((await b.review()).waiting).toEqual([]);
});

test('a card that is kept on one device leaves the others, and comes back with its edits', async () => {
  const { folder, a, b, id } = await pair();
  await a.registry.updateOne(id, (entry) => ({ ...entry, deviceOnly: true }));
  await editCard(a, id, {}, 'Private');
  await syncAll(a, b, a);
  expect([await namesOn(a), await namesOn(b)]).toEqual([['Private'], []]);
  expect(await b.registry.removed()).toMatchObject([{ card: { name: 'Home' } }]);
  expect(await (await joined(folder)).registry.all()).toEqual([]);
  await a.registry.updateOne(id, (entry) => ({ ...entry, deviceOnly: undefined }));
  await syncAll(a, b, a);
  expect([await namesOn(a), await namesOn(b)]).toEqual([['Private'], ['Private']]);
});

test('two cards with one id and different secrets each stay as they are', async () => {
  const { folder, a } = await pair();
  const c = await newDevice(folder);
  const others = (await cardsOn(a)).map((card) => ({ ...card, masterKey: 'x'.repeat(43) }));
  await c.registry.add(others);
  await c.join();
  const before = await cardsOn(a);
  await syncAll(c, a, c);
  expect([await cardsOn(a), await cardsOn(c)]).toEqual([before, others]);
  expect((await c.review()).refused).toMatchObject([
    { reason: expect.stringContaining('different card') as string },
  ]);
});

test('a silent policy waits on each device, and a narrower one does not', async () => {
  const { a, b, id } = await pair();
  const set = (accessList: string[]) =>
    a.registry.updateOne(id, (entry) => ({ ...entry, policy: 'Never', accessList }));
  await set(['one.example', 'two.example']);
  await syncAll(a, b, a);
  expect((await b.registry.get(id)).policy).toBe('EveryTime');
  expect((await a.registry.get(id)).policy).toBe('Never');
  await agree(b);
  expect(await b.registry.get(id)).toMatchObject({
    policy: 'Never',
    accessList: ['one.example', 'two.example'],
  });

  await set(['two.example', 'three.example']);
  await syncAll(a, b);
  await agree(b, false);
  await syncAll(a);
  expect((await b.registry.get(id)).accessList).toEqual(['two.example']);
  expect((await a.registry.get(id)).accessList).toEqual(['two.example', 'three.example']);
});

test('history arrives without its consent, and a revocation ends the consent here', async () => {
  const { a, b, id } = await pair();
  const visit = (device: Device, claim: string) =>
    device.registry.updateOne(id, (entry) =>
      withAccess(entry, { origin: SHOP }, [claim], 5, { agreed: [claim], declined: [] }),
    );
  await visit(a, 'urn:x:city');
  await syncAll(a, b);
  expect(
    (await b.registry.get(id)).accessed.map(({ origin, consent }) => [origin, consent]),
  ).toEqual([[SHOP, undefined]]);
  await visit(b, 'urn:x:mail');
  await a.registry.updateOne(id, (entry) => withSiteRevoked(entry, SHOP, 9));
  await syncAll(a, b, a);
  const [line] = (await b.registry.get(id)).accessed;
  expect([line?.consent, line?.revokedAt, line?.claims.length]).toEqual([undefined, 9, 2]);
  expect(await hasNewEdits(await openSession(b.syncing))).toBe(false);
});

test('an edit made in the middle of a merge is kept', async () => {
  const { a, b, id } = await pair();
  await editCard(a, id, { 'urn:x:city': 'Bergen' });
  await syncAll(a);
  const { card } = b.syncing.kinds;
  let edits = 1;
  if (card) {
    b.syncing.kinds.card = {
      ...card,
      async commit(...given) {
        if (edits-- > 0) await editCard(b, id, {}, 'Meanwhile');
        await card.commit(...given);
      },
    };
  }
  await syncAll(b, a);
  expect(await cardsOn(a)).toMatchObject([
    { name: 'Meanwhile', claims: { 'urn:x:city': 'Bergen' } },
  ]);
});

test('fields and kinds that a device does not know pass through it', async () => {
  const { folder, a, b, id } = await pair();
  await a.registry.updateOne(id, (entry) => ({
    ...entry,
    card: Object.assign({ later: 1 }, entry.card),
  }));
  await setSiteNote(a.apps, 'a.example', 'Kept', 1);
  const { card } = b.syncing.kinds;
  b.syncing.kinds = card ? { card: anyKind(card) } : {};
  await syncAll(a, b);
  await editCard(b, id, {}, 'Renamed');
  folder.files.clear();
  await b.sync({ refills: true });
  const c = await joined(folder);
  expect(await rowsOn(c)).toEqual(['My notes: a.example Kept']);
  expect(JSON.stringify((await openLedger(c.vault)).all().map(toStored))).toMatch(
    /card later",\{"register":\[\{[^\]]*"value":"1"/,
  );
});
