/**
 * Keeps the index in step with the database. The root says that the lists are changing before they
 * do, and names a list's parts only once they are whole, so the browser may die at any step.
 */
import { createQueue } from '../../core/queue.ts';
import { installedApps } from '../../platform/installed.ts';
import type { Engine } from '../../search/engine.ts';
import { termsOf, type ListApp } from '../list.ts';
import type { AppStore } from '../store.ts';
import { parseRoot, ROOT_KEY, type IndexedList, type Parts, type Root } from './layout.ts';
import type { GetValues } from './read.ts';

export interface IndexStorage {
  get: GetValues;
  getKeys: () => Promise<string[]>;
  set: (values: Record<string, string>) => Promise<void>;
  remove: (keys: string[]) => Promise<void>;
}

export interface Indexing {
  apps: Pick<AppStore<ListApp>, 'all' | 'entriesFrom'>;
  engines: () => Promise<Engine[]>;
  storage: IndexStorage;
  /** Called when open pages should read the root again. */
  onChange: (root: Root) => void;
  /** Called at the end of each rebuild, when every list that can have parts has them. */
  onWhole?: (root: Root) => Promise<void>;
}

export interface IndexKeeper {
  /** Sends pages to the worker while `work` changes the database. */
  during: <Value>(work: () => Promise<Value>) => Promise<Value>;
  /** Brings the root into step, which is quick. */
  publish: () => Promise<Root>;
  /** Also builds the parts that are missing. `damaged` is a generation that a page could not read. */
  rebuild: (damaged?: string) => Promise<void>;
}

type Built = Pick<IndexedList, 'stamp' | 'parts'>;

/** Of one list in the root, and of all of them. */
const INLINE_CHARS = 12_000;
const ROOT_INLINE_CHARS = 250_000;
const PART = 'rows-';
/** Present while storage may hold parts that the root does not name. */
const UNTIDY_KEY = 'lists untidy';
const KEYS_AT_ONCE = 5000;

/** Every change to a list's rows changes one of the two. */
function stampOf({ updatedAt, rowCount }: ListApp): string {
  return `${updatedAt} ${rowCount}`;
}

export function indexedList(app: ListApp, parts?: Parts): IndexedList {
  const { id, appEnabled: isOn, disabledSites, source } = app;
  const isService = source.kind === 'service' || undefined;
  return { ...termsOf(app), id, isOn, disabledSites, isService, stamp: stampOf(app), parts };
}

export function openIndex({ apps, engines, storage, onChange, onWhole }: Indexing): IndexKeeper {
  const [atRoot, inTurn] = [createQueue(), createQueue()];
  /** By list, the builds that the root is yet to name. One without parts has failed, and waits for the next start. */
  const fresh = new Map<string, Built>();
  let changing = 0;
  /** The root as it was when the database was last at rest. */
  let settled: unknown;

  /** Gives the root, and the lists that need a build. */
  async function writeRoot(damaged?: string): Promise<{ root: Root; due: ListApp[] }> {
    const { [ROOT_KEY]: before } = await storage.get([ROOT_KEY]);
    const old = parseRoot(before);
    const isChanging = changing > 0 || undefined;
    const due: ListApp[] = [];
    const lists = (await installedApps(apps)).map((app): IndexedList => {
      const { id, isService, stamp } = indexedList(app);
      const named = old?.lists.find(
        (one) => one.id === id && one.parts && one.parts.generation !== damaged,
      );
      const built = [fresh.get(id), named].find((one) => one?.stamp === stamp);
      if (built?.parts) fresh.delete(id);
      if (!built && !isService) due.push(app);
      return indexedList(app, built?.parts);
    });
    const root: Root = { engines: await engines(), lists, isChanging };
    const isDropped = ({ parts }: IndexedList): boolean =>
      parts !== undefined &&
      (parts.ranges.length > 0 || parts.hasRules === true) &&
      !lists.some((one) => one.parts === parts);
    const text = JSON.stringify(root);
    const untidy = (old?.lists.some(isDropped) ?? true) && { [UNTIDY_KEY]: '' };
    if (text !== before) await storage.set({ [ROOT_KEY]: text, ...untidy });
    settled ??= before ?? text;
    if (!isChanging && text !== settled) onChange(root);
    if (!isChanging) settled = text;
    return { root, due };
  }

  async function build(list: ListApp, { lists }: Root): Promise<void> {
    const stamp = stampOf(list);
    const inline = lists.reduce(
      (sum, { parts }) => sum + ((parts?.bucket ?? parts?.filter)?.length ?? 0),
      0,
    );
    const { buildParts } = await import('./build.ts');
    const parts = await buildParts({
      generation: PART + crypto.randomUUID().slice(0, 8),
      entries: apps.entriesFrom(list.id, ''),
      inlineChars: inline < ROOT_INLINE_CHARS ? INLINE_CHARS : 0,
      async put(values) {
        const current = (await installedApps(apps)).find(({ id }) => id === list.id);
        if (!current || stampOf(current) !== stamp) throw new Error('The list has changed again.');
        await storage.set({ ...values, [UNTIDY_KEY]: '' });
      },
      // On a full disk, for one, pages go on asking the worker about this list.
    }).catch(() => undefined);
    fresh.set(list.id, { stamp, parts });
  }

  async function sweep({ lists }: Root): Promise<void> {
    if (!(UNTIDY_KEY in (await storage.get([UNTIDY_KEY])))) return;
    const kept = lists.map(({ parts }) => parts?.generation);
    const stray = (await storage.getKeys()).filter(
      (key) => key.startsWith(PART) && !kept.includes(key.split(' ', 1)[0]),
    );
    while (stray.length > 0) await storage.remove(stray.splice(0, KEYS_AT_ONCE));
    await atRoot(async () => {
      // Parts that the root has dropped meanwhile are for the next sweep.
      const now = parseRoot((await storage.get([ROOT_KEY]))[ROOT_KEY])?.lists ?? [];
      const isNamed = (one?: string): boolean =>
        !one || now.some(({ parts }) => parts?.generation === one);
      if (kept.every(isNamed)) await storage.remove([UNTIDY_KEY]);
    });
  }

  const publish = (damaged?: string): ReturnType<typeof writeRoot> =>
    atRoot(() => writeRoot(damaged));

  return {
    async during(work) {
      changing++;
      try {
        // With no root, too, pages ask the worker. If even that fails, the lists must not change.
        await publish().catch(() => storage.remove([ROOT_KEY]));
        return await work();
      } finally {
        changing--;
        await publish().catch(() => undefined);
      }
    },
    publish: async () => (await publish()).root,
    rebuild: (damaged) =>
      inTurn(async () => {
        let { root, due } = await publish(damaged);
        while (due.length > 0) {
          // The smallest first, so that it does not wait for a large one.
          await build(
            due.reduce((least, one) => (one.rowCount < least.rowCount ? one : least)),
            root,
          );
          ({ root, due } = await publish());
        }
        await onWhole?.(root);
        await sweep(root);
      }),
  };
}
