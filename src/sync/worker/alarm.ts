import browser from 'webextension-polyfill';

export const SYNC_ALARM = 'sync';
const PERIOD_MINUTES = 5;

/** The alarm exists only while sync is on. */
export async function keepAlarm(isOn: boolean): Promise<void> {
  const isSet = (await browser.alarms.getAll()).some(({ name }) => name === SYNC_ALARM);
  if (isOn && !isSet) await browser.alarms.create(SYNC_ALARM, { periodInMinutes: PERIOD_MINUTES });
  if (!isOn && isSet) await browser.alarms.clear(SYNC_ALARM);
}
