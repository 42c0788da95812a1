/**
 * What is kept for private windows. It is in memory only, and ends with the last of them. Session
 * storage holds the part that must outlive the worker.
 */
import browser from 'webextension-polyfill';
import type { Overlay, OverlayStore } from '../private-data.ts';
import { byteLength } from '../../core/bytes.ts';
import { checkSize, limits } from '../../core/limits.ts';
import { createQueue } from '../../core/queue.ts';

const KEY = 'privateSession';
const inTurn = createQueue();
const caches = new Map<() => unknown, unknown>();

/** As text, since session storage reorders an object's members. */
async function load(): Promise<Map<string, Overlay>> {
  const text = (await browser.storage.session.get(KEY))[KEY] as string | undefined;
  return new Map(JSON.parse(text ?? '[]') as [string, Overlay][]);
}

async function hasPrivateWindow(): Promise<boolean> {
  return (await browser.windows.getAll()).some(({ incognito }) => incognito);
}

export const privateOverlays: OverlayStore = {
  get: (id) => inTurn(async () => (await load()).get(id)),
  set: (id, overlay) =>
    inTurn(async () => {
      // A page's last message can arrive after its window has closed.
      if (!(await hasPrivateWindow())) return;
      const text = JSON.stringify([...(await load()).set(id, overlay)]);
      checkSize('What apps store in private windows', byteLength(text), limits.privateDataBytes);
      await browser.storage.session.set({ [KEY]: text });
    }),
};

/** Gives the cache that `create` made for this private session. */
export function privateCache<Cache>(create: () => Cache): Cache {
  if (!caches.has(create)) caches.set(create, create());
  return caches.get(create) as Cache;
}

export function forgetEndedPrivateSession(): Promise<void> {
  return inTurn(async () => {
    if (await hasPrivateWindow()) return;
    caches.clear();
    await browser.storage.session.remove(KEY);
  });
}
