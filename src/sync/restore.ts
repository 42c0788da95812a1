/** Merges a card file or a backup into what is here. Nothing that is here is deleted. */
import { isSameSource, type ListApp } from '../apps/app.ts';
import type { Entry } from '../cards/entry.ts';
import { CardcaseError } from '../core/errors.ts';
import type { Job } from '../core/job.ts';
import { checkCount, limits } from '../core/limits.ts';
import { isPresent } from '../core/removal.ts';
import { toLoadedList, type LoadedList } from '../lists/load.ts';
import { defaultSettings } from '../platform/settings.ts';
import type { Alongside } from '../platform/vault.ts';
import { mergeCards, type CardChange } from './cards.ts';
import type { Contents } from './contents.ts';
import { backedUpCards, stagedBackedUp } from './reminder.ts';
import { mergeScripts, type Effect, type MergedScript } from './scripts.ts';
import type { Stores } from './stores.ts';

/** Every change that a file makes. The preview and the report are both made from it. */
export interface RestoreChanges extends Pick<Contents, 'createdAt' | 'fingerprint' | 'leftOut'> {
  cards: CardChange[];
  lists: Omit<MergedList, 'rows'>[];
  /** `cardName` is of the card that the app may read. */
  apps: (Omit<MergedScript, 'writes'> & { cardName?: string })[];
  /** The sites that gain a pinned certificate. */
  pins: string[];
  /** Absent if the lock time stays. */
  idleMinutes?: number;
}

/** What the user saw and chose. */
export interface RestoreReview {
  fingerprint: string;
  /** Whether to turn each app on, by its place in the file. Absent for the file's own switch. */
  switches: Record<string, boolean>;
}

/** The lock times that Settings offers besides 0, which is never. */
const LOCK_MINUTES = [1, 5, 15, 60, 240];

interface MergedList {
  app: ListApp;
  effect: Effect;
  addedRows: number;
  /** Absent if nothing changes. */
  rows?: LoadedList;
}

/** A list that is here already gains the rows that it lacks, unless its rows come from the web. */
async function mergeLists({ apps }: Stores, { lists }: Contents): Promise<MergedList[]> {
  const stored = await apps.all();
  const present = stored.filter(isPresent);
  const unclaimed = present.filter(({ id }) => !lists.some(({ app }) => app.id === id));
  const merged: MergedList[] = [];
  for (const { app, entries } of lists) {
    const twin = unclaimed.findIndex(({ source }) => isSameSource(source, app.source));
    const own =
      present.find(({ id }) => id === app.id) ??
      (twin < 0 ? undefined : unclaimed.splice(twin, 1)[0]);
    if (own && 'url' in own.source) {
      merged.push({ app: own, effect: 'kept', addedRows: 0 });
      continue;
    }
    const all = [...entries];
    if (own)
      for await (const batch of apps.entriesFrom(own.id, ''))
        for (const entry of batch) all.push(entry);
    const rows = toLoadedList(all);
    checkCount('A list', rows.rowCount, limits.listRows, 'row');
    // A deleted list with this id may have later rows, and stays to be restored.
    const id = own?.id ?? (stored.some((one) => one.id === app.id) ? crypto.randomUUID() : app.id);
    if (rows.rowCount === own?.rowCount) merged.push({ app: own, effect: 'kept', addedRows: 0 });
    else
      merged.push({
        app: { ...(own ?? app), id, rowCount: rows.rowCount },
        effect: own ? 'updated' : 'new',
        addedRows: rows.rowCount - (own?.rowCount ?? 0),
        rows,
      });
  }
  return merged;
}

/** A choice that the user has made here stands. A time that is not on offer becomes the next shorter one. */
async function lockTimeFrom({ settings }: Stores, contents: Contents): Promise<number | undefined> {
  const [own, wanted] = [await settings.get('idleMinutes'), contents.settings?.idleMinutes];
  if (wanted === undefined || own !== defaultSettings.idleMinutes) return undefined;
  const minutes = wanted === 0 ? 0 : (LOCK_MINUTES.findLast((one) => one <= wanted) ?? 1);
  return minutes === own ? undefined : minutes;
}

/** All that a restore does, with the writes for everything but the cards. */
async function plan(
  stores: Stores,
  contents: Contents,
  job?: Job,
): Promise<{ changes: RestoreChanges; writes: Alongside[] }> {
  const { createdAt, fingerprint, leftOut } = contents;
  const own = await everyEntry(stores);
  const cards = mergeCards(own, contents, stores.now());
  const lists = await mergeLists(stores, contents);
  const scripts = await mergeScripts(stores, contents.scripts);
  const ownPins = await stores.pins.all();
  const pins = Object.keys(contents.pins).filter((site) => !Object.hasOwn(ownPins, site));
  const idleMinutes = await lockTimeFrom(stores, contents);

  const writes = [
    ...lists.flatMap(({ app, rows }) =>
      rows && job ? stores.apps.listWrite(app, rows.entries, job) : [],
    ),
    ...scripts.flatMap((script) => script.writes),
  ];
  if (pins.length > 0) writes.push(stores.pins.staged({ ...contents.pins, ...ownPins }));
  if (idleMinutes !== undefined) writes.push(stores.settings.write('idleMinutes', idleMinutes));

  const known = [...cards.map(({ entry }) => entry), ...own];
  const changes: RestoreChanges = {
    ...{ createdAt, fingerprint, leftOut, pins, idleMinutes },
    cards: cards.map(({ change }) => change),
    lists: lists.map(({ rows, ...list }) => list),
    apps: scripts.map(({ writes: _, ...script }) => ({
      ...script,
      cardName: known.find(({ id }) => id === script.app.cardId)?.card.name,
    })),
  };
  return { changes, writes };
}

/** Deleted cards too, which a file can bring back. */
async function everyEntry({ registry }: Stores): Promise<Entry[]> {
  return [...(await registry.list()).entries, ...(await registry.removed())];
}

/** Only on an empty profile does a backup stand for the user's last one. */
async function reminderWrites(stores: Stores, contents: Contents): Promise<Alongside[]> {
  const { entries } = await stores.registry.list();
  if (contents.kind === 'card' || entries.length > 0)
    return [stagedBackedUp(stores, await backedUpCards(stores, entries))];
  return [
    stagedBackedUp(
      stores,
      contents.entries.map(({ id }) => id),
    ),
    stores.settings.write('backedUpAt', Math.min(contents.createdAt, stores.now())),
  ];
}

export async function previewRestore(stores: Stores, contents: Contents): Promise<RestoreChanges> {
  return (await plan(stores, contents)).changes;
}

/** One transaction: afterwards there is the old state or the new. */
export async function restore(
  stores: Stores,
  contents: Contents,
  review: RestoreReview | undefined,
  job: Job,
): Promise<RestoreChanges> {
  if (!review && contents.scripts.length > 0)
    throw new CardcaseError('not-allowed', 'This backup holds apps. Preview it first.');
  if (review && review.fingerprint !== contents.fingerprint)
    throw new CardcaseError('conflict', 'The file has changed since its preview. Choose it again.');
  const scripts = contents.scripts.map((script, index) => ({
    ...script,
    appEnabled: review?.switches[index] ?? script.appEnabled,
  }));
  const { changes, writes } = await plan(stores, { ...contents, scripts }, job);
  writes.push(...(await reminderWrites(stores, contents)));
  job.signal.throwIfAborted();
  await stores.registry.update(
    (own) => mergeCards(own, contents, stores.now()).map(({ entry }) => entry),
    writes,
  );
  return changes;
}
