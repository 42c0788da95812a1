import { expect, test } from 'vitest';
import { newStores, type TestStores } from '../../e2e/support/stores.ts';
import {
  addedHosts,
  enginesInForce,
  overridden,
  refreshed,
  type EngineSet,
} from './definitions.ts';
import { engineAt } from './engine-at.ts';
import { bing } from './engines/bing.ts';
import { openEngines } from './store.ts';

const mended = { extends: 'Bing', links: '.new a' };
const set: EngineSet = {
  source: { kind: 'subscription', url: 'https://a.example/a.engines.json' },
  name: 'Mended',
  on: true,
  definitions: [mended],
  updatedAt: 1,
};

test('a definition overrides the built-in one while it is on', () => {
  expect(engineAt(enginesInForce([set]), 'www.bing.com')).toEqual({ ...bing, links: '.new a' });
  expect(engineAt(enginesInForce([{ ...set, on: false }]), 'www.bing.com')).toBe(bing);
  expect(overridden([mended])).toEqual(['Bing']);
});

test('a wildcard over a built-in host is a new host, and a name under a known wildcard is not', () => {
  const hosts = ['www.bing.com', '*.bing.com', 'de.search.yahoo.com', '*.yahoo.com'];
  expect(addedHosts([{ hosts }])).toEqual(['*.bing.com', '*.yahoo.com']);
});

test('an update is taken at once unless it adds a host', () => {
  const same = [{ ...mended, links: '.newer a' }];
  expect(refreshed(set, same, 2)).toMatchObject({ definitions: same, updatedAt: 2 });
  const wider = [{ ...mended, hosts: ['new.example'] }];
  expect(refreshed(set, wider, 2)).toMatchObject({
    definitions: [mended],
    waiting: wider,
    updatedAt: 1,
  });
});

async function restoreInto({ collections, appData }: TestStores, engines: unknown) {
  const saved = collections.engines.read({ engines });
  const { changes, writes } = await saved.plan({ switches: {}, cardName: () => undefined });
  await appData.grants.put([], writes);
  return changes.map(({ effect }) => effect);
}

test('a backup brings definitions, keeps newer ones, and is checked like a file', async () => {
  const [from, to] = await Promise.all([newStores(), newStores()]);
  await openEngines(from.settings).change(() => [set]);
  const { value } = await from.collections.engines.save();
  expect(await restoreInto(to, value)).toEqual(['new']);
  expect(await restoreInto(to, [{ ...set, name: 'Older', updatedAt: 0 }])).toEqual(['kept']);
  expect(await openEngines(to.settings).sets()).toEqual([set]);
  expect(await restoreInto(to, [{ ...set, updatedAt: 5 }])).toEqual(['updated']);
  const wide = { ...set, definitions: [{ ...mended, hosts: ['*.com'] }] };
  await expect(restoreInto(to, [wide])).rejects.toThrow('covers every site');
});
