/** Merges a card file or a backup into what is here. Nothing that is here is deleted. */
import { isSameSource, type App, type ListApp, type ScriptApp } from '../apps/app.ts';
import { toLoadedList, type LoadedList } from '../apps/lists/load.ts';
import { mergeAccessed } from '../cards/accessed.ts';
import type { Entry, ReleasePolicy } from '../cards/entry.ts';
import type { Job } from '../core/job.ts';
import { checkCount, limits } from '../core/limits.ts';
import { isPresent } from '../core/removal.ts';
import { defaultSettings } from '../store/settings.ts';
import type { Contents } from './contents.ts';
import type { Stores } from './stores.ts';
import type { Alongside } from '../store/vault.ts';
import { mergeScripts, type Effect } from './scripts.ts';

export interface RestorePreview {
  createdAt: number;
  cards: { name: string; effect: Effect; policy: ReleasePolicy }[];
  apps: { app: App; effect: Effect }[];
}

/** Of two versions of a card, the one edited later wins. Policy and access list stay as they are here. */
function mergeCard(own: Entry | undefined, restored: Entry): { entry: Entry; effect: Effect } {
  if (!own) return { entry: restored, effect: 'new' };
  const newer = restored.editedAt > own.editedAt;
  const accessed = mergeAccessed(own.accessed, restored.accessed);
  const edit = newer
    ? { card: restored.card, editedAt: restored.editedAt, revision: own.revision + 1 }
    : {};
  const effect = newer ? 'updated' : 'kept';
  return {
    entry: { ...own, ...edit, accessed, removedAt: undefined },
    effect: isPresent(own) ? effect : 'new',
  };
}

function mergeCards(own: Entry[], { entries }: Contents): ReturnType<typeof mergeCard>[] {
  const byId = new Map(own.map((entry) => [entry.id, entry]));
  return entries.map((restored) => mergeCard(byId.get(restored.id), restored));
}

interface MergedList {
  app: ListApp;
  effect: Effect;
  /** Absent if nothing changes. */
  rows?: LoadedList;
}

/** A list that is here already gains the rows that it lacks, unless its rows come from the web. */
async function mergeLists({ apps }: Stores, { lists }: Contents): Promise<MergedList[]> {
  const present = (await apps.all()).filter(isPresent);
  const unclaimed = present.filter(({ id }) => !lists.some(({ app }) => app.id === id));
  const merged: MergedList[] = [];
  for (const { app, entries } of lists) {
    const twin = unclaimed.findIndex(({ source }) => isSameSource(source, app.source));
    const own =
      present.find(({ id }) => id === app.id) ??
      (twin < 0 ? undefined : unclaimed.splice(twin, 1)[0]);
    if (own && 'url' in own.source) {
      merged.push({ app: own, effect: 'kept' });
      continue;
    }
    const all = [...entries];
    if (own)
      for await (const batch of apps.entriesFrom(own.id, ''))
        for (const entry of batch) all.push(entry);
    const rows = toLoadedList(all);
    checkCount('A list', rows.rowCount, limits.listRows, 'row');
    if (rows.rowCount === own?.rowCount) merged.push({ app: own, effect: 'kept' });
    else
      merged.push({
        app: { ...(own ?? app), rowCount: rows.rowCount },
        effect: own ? 'updated' : 'new',
        rows,
      });
  }
  return merged;
}

export async function previewRestore(stores: Stores, contents: Contents): Promise<RestorePreview> {
  const cards = mergeCards((await stores.registry.list()).entries, contents);
  return {
    createdAt: contents.createdAt,
    cards: cards.map(({ entry, effect }) => ({
      name: entry.card.name,
      effect,
      policy: entry.policy,
    })),
    apps: [
      ...(await mergeLists(stores, contents)),
      ...(await mergeScripts(stores, contents.scripts)),
    ].map(({ app, effect }) => ({ app, effect })),
  };
}

/** One transaction: afterwards there is the old state or the new. */
export async function restore(
  stores: Stores,
  contents: Contents,
  job: Job,
): Promise<{ cards: number; apps: number; added: ScriptApp[] }> {
  const { registry, apps, settings } = stores;
  const writes: Alongside[] = (await mergeLists(stores, contents)).flatMap(({ app, rows }) =>
    rows ? apps.listWrite(app, rows.entries, job) : [],
  );
  const scripts = (await mergeScripts(stores, contents.scripts)).filter(
    ({ effect }) => effect !== 'kept',
  );
  const added = scripts.filter(({ effect }) => effect === 'new').map(({ app }) => app);
  const changed = { cards: 0, apps: writes.length + scripts.length, added };
  writes.push(...scripts.flatMap((script) => script.writes));

  if (contents.settings) {
    writes.push(stores.pins.staged({ ...contents.pins, ...(await stores.pins.all()) }));
    // A choice that the user has made here stands.
    if ((await settings.get('idleMinutes')) === defaultSettings.idleMinutes) {
      writes.push(settings.write('idleMinutes', contents.settings.idleMinutes));
    }
    if ((await registry.list()).entries.length === 0)
      writes.push(settings.write('backedUpAt', contents.createdAt));
  }
  job.signal.throwIfAborted();
  await registry.update((own) => {
    const merged = mergeCards(own, contents);
    changed.cards = merged.filter(({ effect }) => effect !== 'kept').length;
    return merged.map(({ entry }) => entry);
  }, writes);
  return changed;
}
