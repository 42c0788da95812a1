/** Gets `page/extras/` into search pages: ahead of time while a list needs it, and else on request. */
import browser from 'webextension-polyfill';
import { createQueue } from '../../core/queue.ts';
import { widePatterns } from '../../search/page-filters.ts';
import { needsExtras, type Root } from '../index/layout.ts';

const ID = 'list extras';
const FILES = ['src/lists/page/extras/extras.iife.js'];
const inTurn = createQueue();

export function registerExtras({ engines, lists }: Root): Promise<void> {
  const matches = lists.some((list) => list.isOn && needsExtras(list))
    ? widePatterns(engines).sort()
    : [];
  return inTurn(async () => {
    const [old] = await browser.scripting.getRegisteredContentScripts({ ids: [ID] });
    if (String(old?.matches?.toSorted() ?? []) === String(matches)) return;
    if (old) await browser.scripting.unregisterContentScripts({ ids: [ID] });
    if (matches.length > 0)
      await browser.scripting.registerContentScripts([
        { id: ID, matches, js: FILES, runAt: 'document_start' },
      ]);
  });
}

export async function injectExtras(tabId: number): Promise<void> {
  await browser.scripting.executeScript({
    target: { tabId },
    files: FILES,
    injectImmediately: true,
  });
}
