/** What lists add to the worker. A search page reads the index, and seldom waits for any of this. */
import { announce, onAnnounce } from '../../platform/worker/announce.ts';
import type { DeletedKind } from '../../platform/worker/deleted.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { restoreInstalled, type InstalledKind } from '../../platform/worker/installed-handlers.ts';
import { catchUp, tidyLater } from '../../platform/worker/tidy.ts';
import { showsListsAt } from '../list.ts';
import { listFileMessages, listMessages, markMessages, noteMessages } from '../messages.ts';
import type { ListServices } from './services.ts';
import { REFRESH_ALARM, refreshDueLists, scheduleRefresh } from './subscriptions.ts';
import browser from 'webextension-polyfill';

export function listRoutes(services: ListServices): Routes {
  return {
    ...routesTo(noteMessages, async () =>
      (await import('./note-handlers.ts')).noteHandlers(services),
    ),
    ...routesTo(markMessages, async () => (await import('./marking.ts')).markHandlers(services)),
    ...routesTo(listMessages, async () => (await import('./handlers.ts')).listHandlers(services)),
    ...routesTo(listFileMessages, async () =>
      (await import('./files.ts')).listFileHandlers(services),
    ),
  };
}

export function installedLists({ apps, engines }: ListServices): InstalledKind {
  return {
    all: apps.all,
    appliesAt: async (_, host) => showsListsAt(await engines.all(), host),
    update: (id, change) => apps.update(id, change).then(() => announce('apps')),
  };
}

export function deletedLists(services: ListServices): DeletedKind {
  const { all, update, erase } = services.apps;
  return {
    ...{ all, update, erase },
    label: 'List',
    loss: 'A list’s rows are erased with it.',
    restore: (id) => restoreInstalled(installedLists(services), id),
  };
}

export function listenForLists(started: Promise<ListServices>): void {
  const rebuild = (): void => void started.then(({ index }) => index.rebuild()).catch(console.warn);
  // The last worker may have stopped in the middle of a change, and a new build may have other engines.
  catchUp(rebuild);
  // Lists also change when the database recovers from damage.
  onAnnounce((topic) => (topic === 'engines' || topic === 'apps') && rebuild());
  // Alarms may not outlast the browser.
  browser.runtime.onStartup.addListener(() => void started.then(scheduleRefresh));
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === REFRESH_ALARM) void started.then(refreshDueLists);
  });
  tidyLater(() => started.then(scheduleRefresh));
}
