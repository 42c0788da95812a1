import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unattended } from '../../core/job.ts';
import type { Destination, ListRow } from '../../core/list-row.ts';
import { openDatabase } from '../../platform/worker/store/database.ts';
import { entriesOf } from '../entries.ts';
import { installList } from '../install.ts';
import type { ListApp } from '../list.ts';
import { toLoadedList } from '../load.ts';
import { notesFor } from '../lookup.ts';
import { moreRows } from '../match-more.ts';
import { notesOf, rowsFor } from '../match.ts';
import { changeRow } from '../rows.ts';
import { openAppStore } from '../worker/store.ts';
import { indexedStore } from './indexed-store.ts';
import { openIndex } from './keeper.ts';
import { parseRoot, ROOT_KEY } from './layout.ts';
import { indexedRows, joinReads, probesFor } from './read.ts';

const row = (site: string, more: Partial<ListRow> = {}): ListRow => ({
  site,
  phone: '',
  note: site,
  link: '',
  color: '',
  ...more,
});
const many = (amount: number, note = '') =>
  Array.from({ length: amount }, (_, index) =>
    row(`n${index}.example`, { note: `${note} ${index}` }),
  );
const at = (domain: string): Destination => ({ url: `https://${domain}/`, domain });

async function newProfile() {
  const database = await openDatabase(crypto.randomUUID());
  const values = new Map<string, unknown>();
  const world = { time: 0, reads: [] as string[][], told: 0, beforeWrite: () => Promise.resolve() };
  const get = (keys: string[]) =>
    Promise.resolve(Object.fromEntries([...values].filter(([key]) => keys.includes(key))));
  const storage = {
    get,
    getKeys: () => Promise.resolve([...values.keys()]),
    set: (more: object) =>
      world
        .beforeWrite()
        .then(() => Object.entries(more).forEach(([key, value]) => values.set(key, value))),
    remove: (keys: string[]) =>
      world.beforeWrite().then(() => keys.forEach((key) => values.delete(key))),
  };
  const plain = () => openAppStore<ListApp>(database);
  function startWorker() {
    const apps = plain();
    const index = openIndex({
      apps,
      storage,
      engines: () => Promise.resolve([]),
      onChange: () => world.told++,
    });
    const store = indexedStore(apps, index);
    const install = (rows: ListRow[], replaces?: string) =>
      installList(
        store,
        { name: 'L', source: { kind: 'file', fileName: 'l' }, replaces },
        toLoadedList(rows.flatMap(entriesOf)),
        ++world.time,
        unattended,
      ).finally(index.rebuild);
    return { index, store, install };
  }
  /** What a page finds by itself, or nothing where it would ask the worker. */
  async function fromIndex(destinations: Destination[]) {
    const root = parseRoot(values.get(ROOT_KEY));
    const lists = root?.lists.filter(({ isOn }) => isOn);
    if (!lists || root?.isChanging || lists.some(({ parts }) => !parts)) return undefined;
    const read = joinReads((keys) => (world.reads.push(keys), get(keys)));
    const sources = lists.flatMap((list) =>
      list.parts ? { list, rows: indexedRows(list.parts, read) } : [],
    );
    const notes = (one: Destination) =>
      sources.map(async ({ list, rows }) => {
        const [known] = list.parts?.isPlain ? await rows.knows([probesFor(one)]) : [true];
        return known ? notesOf(list, await rowsFor(rows, one, moreRows)) : [];
      });
    return Promise.all(destinations.map(async (one) => (await Promise.all(notes(one))).flat()));
  }
  async function fromDatabase(destinations: Destination[]) {
    const store = plain();
    return notesFor(
      store,
      (await store.all()).filter(({ appEnabled }) => appEnabled),
      destinations,
    );
  }
  return { values, world, startWorker, fromIndex, fromDatabase, ...startWorker() };
}

test.each([30, 3000])(
  'the index of %i rows gives the notes that the database gives',
  async (amount) => {
    const label = fc.constantFrom('www', 'a', 'b', '-c', 'a0');
    const host = fc
      .array(label, { maxLength: 2 })
      .map((labels) => [...labels, 'site.com'].join('.'));
    const path = fc
      .string({ unit: fc.constantFrom('a', 'b', '/', '.', '?'), maxLength: 7 })
      .map((text) => `/x${text}`);
    const phone = fc.constantFrom('+1 305 555 0142', '305 555 0142', '020 7555 0142');
    const site = fc.oneof(
      { weight: 1, arbitrary: host },
      {
        weight: 60,
        arbitrary: fc.tuple(host, path).map(([name, rest]) => `https://${name}${rest}`),
      },
      {
        weight: 5,
        arbitrary: fc
          .tuple(host, path, path)
          .map(([name, start, end]) => `*://${name}${start}*${end}`),
      },
      { weight: 1, arbitrary: fc.constantFrom('/b\\.site.*ab/', 'title *= "cheap"') },
    );
    const rows = fc
      .tuple(
        site,
        fc.option(phone, { freq: 2, nil: '' }),
        fc.constantFrom(...Array<undefined>(9), 'hide' as const),
      )
      .map(([one, number, action]) => row(one, { phone: number, action, note: one.repeat(30) }));
    const { install, fromIndex, fromDatabase, values } = await newProfile();
    await install(fc.sample(rows, amount));
    expect(parseRoot(values.get(ROOT_KEY))?.lists[0]?.parts?.ranges.length).toBeGreaterThan(
      amount > 100 ? 3 : 0,
    );
    const destination = fc
      .tuple(
        host,
        fc.option(path),
        fc.option(phone, { nil: undefined }),
        fc.constantFrom('Cheap', 'cheap'),
      )
      .map(([domain, rest, number, title]) => ({
        domain,
        url: rest ? `https://${domain}${rest}` : '',
        phone: number,
        title,
      }));
    const destinations = fc.sample(destination, 200);
    const notes = await fromDatabase(destinations);
    expect(notes.flat().length).toBeGreaterThan(100);
    expect(await fromIndex(destinations)).toEqual(notes);
  },
);

test('a small list costs a page no read, and a large one a single read of a small part', async () => {
  const { install, fromIndex, world, values } = await newProfile();
  await install(many(100));
  expect(await fromIndex([at('n7.example')])).toMatchObject([[{ text: ' 7' }]]);
  expect(world.reads).toEqual([]);
  await install(many(20_000));
  expect((await fromIndex([at('n7.example'), at('www.n9999.example')]))?.flat()).toHaveLength(3);
  expect([world.reads.length, values.size > 300]).toEqual([1, true]);
  expect(world.reads.flat().length).toBeLessThan(3);
});

test('at whatever step the browser dies, a page gets right notes or asks the worker, and the next start mends all', async () => {
  const asked = ['n1.example', 'n399.example', 'new.example'].map(at);
  const { values, world, install, store, index, fromIndex, fromDatabase, startWorker } =
    await newProfile();
  const id = await install(many(400, 'old'));
  const states: Map<string, unknown>[] = [];
  world.beforeWrite = async () => {
    states.push(new Map(values));
    expect([undefined, await fromDatabase(asked)]).toContainEqual(await fromIndex(asked));
  };
  await install(many(400, 'new'), id);
  await changeRow(store, id, { add: row('new.example') }, ++world.time);
  await store.update(id, (list) => ({ ...list, appEnabled: false }));
  await store.update(id, (list) => ({ ...list, appEnabled: true, action: 'hide' }));
  await index.rebuild();
  world.beforeWrite = () => Promise.resolve();
  const { size } = values;
  expect(states.length).toBeGreaterThan(12);
  for (const state of [...states, new Map([[ROOT_KEY, '{"lis']])]) {
    values.clear();
    for (const [key, value] of state) values.set(key, value);
    await startWorker().index.rebuild();
    expect([await fromIndex(asked), values.size]).toEqual([await fromDatabase(asked), size]);
  }
});

test('parts that a page cannot read are built again, and an erased list leaves nothing', async () => {
  const { install, fromIndex, values, index, store } = await newProfile();
  const id = await install(many(1000, 'secret'));
  const generation = parseRoot(values.get(ROOT_KEY))?.lists[0]?.parts?.generation;
  for (const key of values.keys()) if (key !== ROOT_KEY) values.set(key, '{');
  await expect(fromIndex([at('n1.example')])).rejects.toThrow('damaged');
  await index.rebuild(generation);
  expect(await fromIndex([at('n1.example')])).toMatchObject([[{ text: 'secret 1' }]]);
  await store.erase(id);
  await index.rebuild();
  expect([...values.keys()]).toEqual([ROOT_KEY]);
});

test('a list that does not fit is saved all the same, and pages are sent to the worker', async () => {
  const { install, fromIndex, fromDatabase, world } = await newProfile();
  let writes = 0;
  world.beforeWrite = () =>
    ++writes === 3 ? Promise.reject(new Error('Full')) : Promise.resolve();
  await install(many(1000));
  expect(await fromIndex([at('n1.example')])).toBeUndefined();
  expect((await fromDatabase([at('n1.example')])).flat()).toHaveLength(1);
});

test('open pages are told of a change only if it shows', async () => {
  const { install, store, world } = await newProfile();
  const id = await install(many(1));
  world.told = 0;
  await store.update(id, (list) => ({ ...list, problem: { message: 'Down', at: 1 } }));
  expect(world.told).toBe(0);
  await store.update(id, (list) => ({ ...list, appEnabled: false }));
  expect(world.told).toBe(1);
});
