import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runRuleset, type Running } from '../../e2e/support/rulesets.ts';
import { compile } from './compile/compile.ts';

type Row = Record<string, unknown>;

const SOURCE = readFileSync('public/apps/fuse_maintenance.krl', 'utf8');
const DAY = 86_400;
let app: Running;

const fuse = async (type: string, attributes: Row = {}) =>
  (await app.signal(`fuse:${type}`, attributes))[0] ?? {};
const list = (name: string, ...args: unknown[]) => app.query(name, ...args) as Promise<Row[]>;
const activities = async (name: string, ...args: unknown[]) =>
  (await list(name, ...args)).map((one) => one.activity);
const remind = (activity: string, kind: string, recurring: string, interval: number | string) =>
  fuse('new_reminder', { activity, kind, recurring, interval });

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2014-06-01T12:00:00Z') });
  app = runRuleset(SOURCE, { page: undefined });
  await fuse('updated_mileage', { mileage: 1000 });
});
afterEach(() => vi.useRealTimers());

test('it uses nothing that Cardcase lacks', () => {
  expect(compile(SOURCE).warnings).toEqual([]);
});

test('reminders are calculated, found, updated and deleted', async () => {
  const oil = await remind('Oil', 'mileage', 'repeat', '3000');
  const check = await remind('Check', 'date', 'once', 10 * DAY);
  expect(await app.query('reminders', oil.id)).toEqual({
    ...{ id: oil.id, activity: 'Oil', kind: 'mileage', recurring: 'repeat', interval: 3000 },
    ...{
      duedate: '2039-06-01T12:00:00Z',
      duemileage: 4000,
      mileagestamp: 1000,
      timestamp: '2014-06-01T12:00:00Z',
    },
  });
  expect(check).toMatchObject({ duedate: '2014-06-11T12:00:00Z', duemileage: 999_999 });
  expect(await activities('activeReminders', '2014-06-11T05:59:59-06:00', 3999)).toEqual([]);
  expect(await activities('activeReminders', '20140611T060000-0600', 4000)).toEqual([
    'Check',
    'Oil',
  ]);

  await fuse('updated_mileage', { mileage: 2000 });
  expect(await fuse('updated_reminder', { ...oil, activity: 'Oil change' })).toMatchObject({
    duemileage: 4000,
  });
  expect(await fuse('updated_reminder', { ...oil, interval: 500 })).toMatchObject({
    id: oil.id,
    duemileage: 2500,
  });
  await fuse('unneeded_reminder', { id: oil.id });
  await fuse('unneeded_alert', { id: check.id });
  expect([await list('reminders'), await app.query('reminders', oil.id)]).toEqual([[], null]);
});

test('a due reminder becomes one alert, and then recurs or ends', async () => {
  const oil = await remind('Oil', 'mileage', 'repeat', 3000);
  await remind('Check', 'date', 'once', DAY);
  await fuse('updated_milage', { mileage: 4100 });
  await fuse('updated_mileage', { mileage: 4200 });
  expect(await list('alerts')).toMatchObject([
    {
      activity: 'Oil',
      reminderRef: oil.id,
      odometer: 4100,
      reason: 'Due at 4000 miles',
      status: 'active',
    },
  ]);
  vi.advanceTimersByTime(DAY * 1000);
  await app.signal('web:pageview');
  expect(await list('reminders')).toMatchObject([{ activity: 'Oil', duemileage: 7100 }]);
  await fuse('updated_mileage', { mileage: 8000 });
  expect((await activities('alerts')).sort()).toEqual(['Check', 'Oil']);
});

test('the vehicle’s faults become alerts, once each', async () => {
  await fuse('updated_battery', { voltage: 12.6 });
  await fuse('updated_fuel_level', { level: 60 });
  await fuse('updated_dtc', { troubleCodes: [] });
  expect(await list('alerts')).toEqual([]);
  for (const troubleCodes of [['P0101', 'P0300'], 'P0101, P0300']) {
    await fuse('updated_battery', { voltage: 11.2 });
    await fuse('updated_dtc', { troubleCodes });
  }
  await fuse('updated_fuel_level', { level: 5 });
  expect(await list('alerts')).toMatchObject([
    { reason: 'The fuel is low' },
    { troubleCodes: ['P0101', 'P0300'], reminderRef: null },
    { reason: 'The battery is low', odometer: 1000 },
  ]);
});

test('an alert is updated whole, deferred, completed into a record, or deleted', async () => {
  const oil = await remind('Oil', 'mileage', 'once', 3000);
  const { id } = await fuse('new_alert', {
    reminderRef: oil.id,
    activity: 'Other',
    reason: 'Early',
  });
  expect([await activities('alerts'), await activities('reminders')]).toEqual([['Oil'], ['Oil']]);
  expect(await fuse('updated_alert', { id, activity: 'Wipers', odometer: 900 })).toMatchObject({
    reason: '',
    reminderRef: null,
  });
  await fuse('handled_alert', { id, status: 'deferred' });
  expect([await list('activeAlerts'), await list('maintenanceRecords')]).toEqual([[], []]);
  await fuse('handled_alert', { id, status: 'completed' });
  await expect(fuse('handled_alert', { id })).rejects.toThrow('completed already');
  const own = await fuse('new_maintenance_record', {
    activity: 'Wash',
    timestamp: '2014-05-01T18:00-06:00',
  });
  await fuse('updated_maintenance_record', { id: own.id, activity: 'Wax' });
  expect(await list('maintenanceRecords')).toMatchObject([
    { activity: 'Wipers', alertRef: id, odometer: 1000 },
    { activity: 'Wax', timestamp: '2014-05-02T00:00:00Z' },
  ]);
  await fuse('unneeded_alert', { id });
  await fuse('unneeded_maintenance_record', { id: own.id });
  expect([await list('alerts'), await activities('maintenanceRecords')]).toEqual([[], ['Wipers']]);
});

test('lists are paged, newest first', async () => {
  for (let index = 0; index < 13; index++) await fuse('new_alert', { activity: `A${index}` });
  expect(await list('alerts')).toHaveLength(10);
  expect(await activities('alerts', 10)).toEqual(['A2', 'A1', 'A0']);
  expect(await activities('alerts', 0, 2)).toEqual(['A12', 'A11']);
  expect([await list('alerts', 0, 0), await list('alerts', 99)]).toEqual([[], []]);
  expect((await app.engine.query('alerts', { offset: 1, limit: 1 })).value).toMatchObject([
    { activity: 'A11' },
  ]);
});

test('fill-ups are found by date, and move the odometer', async () => {
  await remind('Oil', 'mileage', 'once', 500);
  await fuse('new_fuel_purchase', { volume: 9, odometer: 1200, timestamp: '2014-06-01T05:00:00Z' });
  const { id } = await fuse('new_fuel_purchase', {
    volume: 1,
    odometer: 1500,
    timestamp: '2014-06-15',
  });
  await fuse('updated_fuel_purchase', { id, volume: '12', unitPrice: 3.459, odometer: 1500 });
  expect(await list('fillupsByDate', '20140601T000000-0600', '20140701T000000-0600')).toMatchObject(
    [{ id, cost: 41.51, distance: 300, mpg: 25 }],
  );
  expect(await activities('alerts')).toEqual(['Oil']);
  await fuse('unneeded_fuel_purchase', { id });
  expect(await list('fillups')).toMatchObject([{ volume: 9, cost: null, mpg: null }]);
});

test.each([
  ['new_reminder', { kind: 'weekly' }, 'kind must be'],
  ['new_reminder', { kind: 'date', interval: 'soon' }, 'interval must be'],
  ['new_reminder', { kind: 'date', interval: 1 }, 'needs an activity'],
  ['updated_reminder', { id: 'x' }, 'no reminder'],
  ['updated_mileage', { mileage: 'far' }, 'must be a number'],
  ['new_alert', { reason: 'x' }, 'needs an activity'],
  ['new_alert', { activity: 'x', timestamp: 'then' }, 'not an ISO 8601 time'],
  ['handled_alert', { id: 'x' }, 'no alert'],
  ['new_fuel_purchase', { volume: 0 }, 'volume must be'],
])('fuse:%s with %j says why not, and stores nothing', async (type, attributes, words) => {
  await expect(fuse(type, attributes)).rejects.toThrow(words);
  expect([...app.variables]).toEqual([['ent:mileage', 1000]]);
});
