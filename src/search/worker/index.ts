/** What engine definitions add to the worker. */
import { onAnnounce } from '../../platform/worker/announce.ts';
import { routesTo, type Routes } from '../../platform/worker/gate.ts';
import { catchUp } from '../../platform/worker/tidy.ts';
import { engineMessages } from '../messages.ts';
import { reconcile, REFRESH_ALARM } from './reconcile.ts';
import type { SearchServices } from './services.ts';
import browser from 'webextension-polyfill';

export function engineRoutes(services: SearchServices): Routes {
  return routesTo(engineMessages, async () =>
    (await import('./handlers.ts')).engineHandlers(services),
  );
}

export function listenForEngines(started: Promise<SearchServices>): void {
  onAnnounce((topic) => {
    if (topic === 'engines') void started.then(reconcile);
  });
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name !== REFRESH_ALARM) return;
    void started.then(async (services) => (await import('./refresh.ts')).refreshAll(services));
  });
  // An update of Cardcase clears the registered script, and alarms may not outlast the browser.
  catchUp(() => void started.then(reconcile));
}
