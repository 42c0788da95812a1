/** The vault checks its idle time at each use. The alarm only wipes the key and tells open pages. */
import browser from 'webextension-polyfill';
import { announce } from './announce.ts';
import type { Services } from './services.ts';

export const LOCK_ALARM = 'lock';

export async function checkLock({ vault }: Services): Promise<void> {
  const { locksAt } = await vault.status();
  if (locksAt === undefined) await browser.alarms.clear(LOCK_ALARM);
  else await browser.alarms.create(LOCK_ALARM, { when: locksAt });
  announce('vault');
}
