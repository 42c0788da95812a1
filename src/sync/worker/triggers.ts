/** When sync runs by itself. This is all of it that the worker loads at its start. */
import browser from 'webextension-polyfill';
import type { CardServices } from '../../cards/worker/services.ts';
import type { Topic } from '../../platform/messages/events.ts';
import type { SyncedKinds } from '../../platform/synced.ts';
import { onAnnounce } from '../../platform/worker/announce.ts';
import type { AroundErasing } from '../../platform/worker/deleted.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { syncMessages, syncNoticeMessages } from '../sync-messages.ts';
import { SYNC_ALARM } from './alarm.ts';
import type { Cause, Runner } from './runner.ts';

/** Seconds from a change to its run. History and apps' data can change on every page. */
const WAITS: Partial<Record<Topic, number>> = { cards: 3, apps: 3, sharing: 10, 'app-data': 20 };

/** Set with the routes, which are made as soon as the services are. */
let load: (() => Promise<Runner>) | undefined;

async function wake({ settings }: CardServices, cause: Cause, seconds: number): Promise<void> {
  if (await settings.get('sync')) (await load?.())?.soon(cause, seconds);
}

export function syncingRoutes(services: CardServices, kinds: () => Promise<SyncedKinds>): Routes {
  const { settings, vault, now } = services;
  let loaded: Promise<Runner> | undefined;
  const runner = (): Promise<Runner> =>
    (loaded ??= import('./runner.ts').then(async (code) =>
      code.openRunner(services, await kinds()),
    ));
  load = runner;
  return {
    ...routesTo(syncNoticeMessages, () => ({
      'sync.isOn': async () => (await settings.get('sync')) !== undefined,
      async 'sync.notice'() {
        const summary = await settings.get('sync');
        if (!summary) return undefined;
        return (await import('../stall.ts')).noticeOf(
          summary,
          now(),
          (await vault.status()).locked,
        );
      },
    })),
    ...routesTo(syncMessages, async () =>
      (await import('./sync-handlers.ts')).syncHandlers(services, await runner()),
    ),
  };
}

export function notingErasures(services: CardServices): AroundErasing {
  return async (ids, erase) => {
    if (!(await services.settings.get('sync'))) return erase();
    await (await import('../erasures.ts')).noteErased(services.settings, ids, erase);
    return wake(services, 'edit', 3);
  };
}

export function listenForSync(started: Promise<CardServices>): void {
  const soon = (cause: Cause, seconds: number): void =>
    void started.then((services) => wake(services, cause, seconds)).catch(console.warn);
  onAnnounce((topic) => {
    const seconds = WAITS[topic];
    if (seconds) soon('edit', seconds);
    if (topic === 'vault') soon('time', 1);
  });
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === SYNC_ALARM) soon('time', 0);
  });
  // Alarms may not outlast the browser or an update, and each run sets this one again.
  browser.runtime.onStartup.addListener(() => soon('time', 5));
  browser.runtime.onInstalled.addListener(() => soon('time', 5));
  browser.storage.sync.onChanged.addListener(() => soon('time', 3));
}
