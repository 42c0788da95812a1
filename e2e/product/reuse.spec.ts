import type { BrowserContext } from 'playwright';
import { allowUserScripts, inApp, installApp, running, visit } from '../support/apps.ts';
import { expect, test } from '../support/test.ts';
import { createCard } from '../../demo/browser/user.ts';

test.describe.configure({ mode: 'serial' });

const LEAVE = `(async () => {
  localStorage.left = document.cookie = 'left=1; path=/';
  await caches.open('left');
  await (await navigator.storage.getDirectory()).getFileHandle('left', { create: true });
  await (await navigator.storageBuckets.open('left')).caches.open('left');
  await new Promise((done) => (indexedDB.open('left').onsuccess = done));
  if (!chrome.storage) return;
  for (const area of ['local', 'session', 'sync']) await chrome.storage[area].set({ left: 1 });
  await chrome.alarms.create('left', { delayInMinutes: 9 });
})()`;

const FIND = `(async () => Object.entries({
  local: { ...localStorage },
  cookie: document.cookie,
  caches: await caches.keys(),
  files: await Array.fromAsync((await navigator.storage.getDirectory()).keys()),
  buckets: await navigator.storageBuckets.keys(),
  databases: await indexedDB.databases(),
  areas: await Promise.all(['local', 'session', 'sync'].map((area) => chrome.storage?.[area].get())),
  alarms: (await chrome.alarms?.getAll()) ?? [],
}).flatMap(([place, held]) => (JSON.stringify(held).includes('left') ? place : [])))()`;

let used: BrowserContext | undefined;

test('a test leaves something in every store', async ({ session, appManager }) => {
  used = session.context;
  await createCard(appManager, { 'Card name': 'Left behind' });
  await installApp(appManager);
  const page = await visit(session);
  await inApp(page, '1');
  for (const one of [appManager, page]) await one.evaluate(LEAVE);
  expect(await page.evaluate(FIND)).toHaveLength(6);
  expect(await appManager.evaluate(FIND)).toEqual(expect.arrayContaining(['areas', 'alarms']));
  await session.context.serviceWorkers()[0]?.evaluate('self.left = 1');
});

test('the next finds none of it in the same browser', async ({ session, manager }) => {
  expect(session.context === used).toBe(true);
  expect(session.context.pages()).toHaveLength(2);
  const page = await visit(session);
  for (const one of [manager, page]) expect(await one.evaluate(FIND)).toEqual([]);
  expect(await session.context.serviceWorkers()[0]?.evaluate('typeof left')).toBe('undefined');
  expect(await manager.evaluate('typeof chrome.userScripts')).toBe('undefined');
  await createCard(manager, { 'Card name': 'New' });
  await expect(manager.getByTestId('card')).toHaveCount(1);
  await allowUserScripts(session);
  expect(await running(await visit(session))).toEqual([]);
  await session.context.addInitScript('self.left = 1');
});

test('a browser that cannot be wiped is replaced', async ({ session }) => {
  expect(await (await visit(session)).evaluate('typeof left')).toBe('undefined');
});
