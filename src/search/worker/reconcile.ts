/** Brings what the browser holds for the user's engines into step with the database. */
import { createQueue } from '../../core/queue.ts';
import type { EngineSet } from '../definitions.ts';
import type { SearchServices } from './services.ts';
import browser from 'webextension-polyfill';

export const REFRESH_ALARM = 'refresh-engines';
const REFRESH_MINUTES = 6 * 60;
const SCRIPT_ID = 'search';

/** The built-in engines' hosts have the script from the manifest, and the others get the same. */
async function registerScript(sets: EngineSet[]): Promise<void> {
  const { addedHosts } = await import('../definitions.ts');
  const hosts = addedHosts(sets.flatMap(({ definitions }) => definitions));
  const matches = hosts.map((host) => `*://${host}/*`).sort();
  const ids = [SCRIPT_ID];
  const [old] = await browser.scripting.getRegisteredContentScripts({ ids });
  if (String(old?.matches?.toSorted() ?? []) === String(matches)) return;
  if (matches.length === 0) return browser.scripting.unregisterContentScripts({ ids });
  if (old) return browser.scripting.updateContentScripts([{ id: SCRIPT_ID, matches }]);
  const js = ['src/entry/search.iife.js'];
  await browser.scripting.registerContentScripts([
    { id: SCRIPT_ID, matches, js, runAt: 'document_start' },
  ]);
}

/** The alarm exists only while there is a subscription, so that nothing else wakes the worker. */
async function setAlarm(sets: EngineSet[]): Promise<void> {
  const needed = sets.some(({ source }) => source.kind === 'subscription');
  const set = (await browser.alarms.getAll()).some(({ name }) => name === REFRESH_ALARM);
  if (set && !needed) await browser.alarms.clear(REFRESH_ALARM);
  if (needed && !set) {
    await browser.alarms.create(REFRESH_ALARM, {
      delayInMinutes: 5,
      periodInMinutes: REFRESH_MINUTES,
    });
  }
}

const inTurn = createQueue();

export function reconcile({ engines }: SearchServices): Promise<void> {
  return inTurn(async () => {
    const sets = (await engines.sets()).filter(({ on }) => on);
    await Promise.all([registerScript(sets), setAlarm(sets)]);
  });
}
