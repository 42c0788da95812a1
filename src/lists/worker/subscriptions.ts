import browser from 'webextension-polyfill';
import { installedApps } from '../../platform/installed.ts';
import { announce } from '../../platform/worker/announce.ts';
import { runJob } from '../../platform/worker/jobs.ts';
import type { ListServices } from './services.ts';

export const REFRESH_ALARM = 'refresh-lists';

/** The alarm exists only while there is a subscription, so that nothing else wakes the worker. */
export async function scheduleRefresh({ apps }: ListServices): Promise<void> {
  const needed = (await apps.all()).some(({ source }) => source.kind === 'subscription');
  const set = (await browser.alarms.getAll()).some(({ name }) => name === REFRESH_ALARM);
  if (needed && !set)
    await browser.alarms.create(REFRESH_ALARM, { delayInMinutes: 1, periodInMinutes: 60 });
  if (!needed && set) await browser.alarms.clear(REFRESH_ALARM);
}

export async function refreshDueLists(services: ListServices): Promise<void> {
  const { isDue, refreshList } = await import('../subscription.ts');
  for (const list of await installedApps(services.apps)) {
    if (!isDue(list, services.now())) continue;
    await runJob(list.id, (job) => refreshList(services, list, job));
    announce('apps');
  }
}
