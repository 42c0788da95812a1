/** Releases that the user was not asked about stay on the toolbar badge until they have been seen. */
import browser from 'webextension-polyfill';
import { createQueue } from '../../core/queue.ts';
import { announce } from '../../platform/worker/announce.ts';

const KEY = 'silentReleases';
const inTurn = createQueue();

/** Their origins. */
export async function unseenReleases(): Promise<string[]> {
  return ((await browser.storage.session.get(KEY))[KEY] ?? []) as string[];
}

/** On every tab, since a site that has signed the user in usually navigates at once. */
async function show(origins: string[]): Promise<void> {
  await browser.storage.session.set({ [KEY]: origins });
  await browser.action.setBadgeBackgroundColor({ color: '#4338ca' });
  await browser.action.setBadgeText({ text: origins.length > 0 ? String(origins.length) : '' });
  await browser.action.setTitle({
    title: origins.length > 0 ? `Cardcase sent a card to ${origins.join(', ')}` : '',
  });
  announce('requests');
}

export function noteSilentRelease(origin: string): Promise<void> {
  return inTurn(async () => show([...new Set([...(await unseenReleases()), origin])]));
}

export function markReleasesSeen(): Promise<void> {
  return inTurn(() => show([]));
}
