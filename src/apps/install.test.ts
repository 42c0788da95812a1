import { expect, test } from 'vitest';
import { newStores, type TestStores } from '../../e2e/support/stores.ts';
import { claimUri } from '../core/claims.ts';
import { readAppFile } from '../core/app-file/read.ts';
import { fetchedDatasets } from './datasets.ts';
import { readGranted } from './granted.ts';
import { installApp, reviewApp } from './install.ts';
import { pinnedCode } from './stores.ts';

function review(stores: TestStores, members: object = {}) {
  const file = readAppFile(
    JSON.stringify({ appId: 'a', name: 'A', sites: [], appJS: 'run()', ...members }),
  );
  return reviewApp(stores, file, { kind: 'editor' }, () => Promise.reject(new Error('No network')));
}

async function install(stores: TestStores, members?: object, cardId?: string) {
  stores.world.time++;
  return (await installApp(stores, (await review(stores, members)).reviewed, { on: true, cardId }))
    .app;
}

test('an update keeps the app’s data, and one reviewed against an older version is refused', async () => {
  const stores = await newStores();
  const first = await install(stores, { attributes: { kept: 1 } });
  const stale = await review(stores, { connect: 'a.example' });
  const second = await install(stores, { attributes: { kept: 2, added: 3 } });
  expect(second.id).toBe(first.id);
  expect([...(await stores.appData.get(first.id))]).toEqual([
    ['kept', 1],
    ['added', 3],
  ]);
  await expect(installApp(stores, stale.reviewed, { on: true })).rejects.toThrow('another window');
  expect((await install(stores, { developerId: 'other' })).id).not.toBe(first.id);
});

test('code that was changed in storage is never given out', async () => {
  const stores = await newStores();
  const app = await install(stores);
  const code = await pinnedCode(stores.scripts, app);
  await stores.scripts.setPart(app.id, 'code', { ...code, appJS: 'other()' });
  await expect(pinnedCode(stores.scripts, app)).rejects.toThrow('not the code that was installed');
});

test('the hundred and first app is refused', async () => {
  const stores = await newStores();
  for (let appId = 1; appId <= 100; appId++) await install(stores, { appId });
  await expect(install(stores)).rejects.toThrow('at most 100 script apps');
  await install(stores, { appId: 100, version: 2 });
});

test('an expired or deleted card gives nothing, and a read is recorded under the app’s name', async () => {
  const stores = await newStores();
  const claims = {
    [claimUri('postalcode')]: '84043',
    'p:memberOf': 'AAA',
    [claimUri('surname')]: 'No',
  };
  const [cardId = ''] = await stores.registry.create([
    { name: 'A', color: '#000000', claims, expiresAt: 5000 },
  ]);
  const app = await install(stores, { entityParam: ['p:postal-code', 'p:memberOf'] }, cardId);
  const values = async () =>
    (await readGranted(stores, app, 'https://a.example', app.entityParam)).map(
      ({ value }) => value,
    );
  expect(await values()).toEqual(['84043', 'AAA']);
  expect((await stores.registry.get(cardId)).accessed).toMatchObject([
    { origin: 'https://a.example', app: { name: 'A' } },
  ]);
  await stores.registry.setRemoved(cardId, true);
  expect(await values()).toEqual([]);
  await stores.registry.setRemoved(cardId, false);
  stores.world.time = 5000;
  expect(await values()).toEqual([]);
});

test('a dataset is renewed after a day, and a failed renewal keeps the old copy', async () => {
  const stores = await newStores();
  const app = await install(stores, { datasets: { far: 'https://a.example/' } });
  const reports: string[] = [];
  const get = (reply: string) =>
    fetchedDatasets(
      { ...stores, fetchWithin: () => () => Promise.resolve(new Response(reply)) },
      app,
      (text) => reports.push(text),
    );
  expect([await get('[1]'), await get('[2]')]).toEqual([[['far', [1]]], [['far', [1]]]]);
  stores.world.time += 25 * 3_600_000;
  expect(await get('<!doctype html>Log in')).toEqual([['far', [1]]]);
  await expect.poll(() => reports).toEqual([expect.stringContaining('a web page')]);
  await expect.poll(() => get('[3]')).toEqual([['far', [3]]]);
});
