/** What lists add to the worker. What a search page waits for is loaded at the start. */
import { announce, onAnnounce } from '../../platform/worker/announce.ts';
import type { DeletedKind } from '../../platform/worker/deleted.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { restoreInstalled, type InstalledKind } from '../../platform/worker/installed-handlers.ts';
import { tidyLater } from '../../platform/worker/tidy.ts';
import { tellSearchPages } from '../../search/worker/tell-pages.ts';
import { showsListsAt } from '../list.ts';
import { listFileMessages, listMessages, noteMessages } from '../messages.ts';
import { noteHandlers } from './note-handlers.ts';
import type { ListServices } from './services.ts';
import { REFRESH_ALARM, refreshDueLists, scheduleRefresh } from './subscriptions.ts';
import browser from 'webextension-polyfill';

export function listRoutes(services: ListServices): Routes {
  return {
    ...routesTo(noteMessages, () => noteHandlers(services)),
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
  onAnnounce((topic) => {
    if (topic !== 'apps') return;
    void started.then(async ({ engines }) =>
      tellSearchPages(await engines.all(), { event: 'changed', topic }),
    );
  });
  // Alarms may not outlast the browser.
  browser.runtime.onStartup.addListener(() => void started.then(scheduleRefresh));
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === REFRESH_ALARM) void started.then(refreshDueLists);
  });
  tidyLater(() => started.then(scheduleRefresh));
}
