/** Lists in a backup: each is named in the index, and its rows follow in lines of their own. */
import { checkCount, limits } from '../core/limits.ts';
import { listActions } from '../core/list-row.ts';
import { isPresent } from '../core/removal.ts';
import { addressSchema, timeSchema } from '../core/schemas.ts';
import { webUrl } from '../core/urls.ts';
import { installedApps } from '../platform/installed.ts';
import { parseSaved, type Collections, type Effect } from '../platform/stored.ts';
import { cellsOf, entriesOf, isMainEntry, rowFrom, rowOf } from './entries.ts';
import { columnRoles } from './format/choices.ts';
import { isSameSource, type ListApp } from './list.ts';
import { toLoadedList, type LoadedList } from './load.ts';
import type { AppStore } from './store.ts';
import * as v from 'valibot';

declare module '../platform/stored.ts' {
  interface StoredChanges {
    lists: Omit<MergedList, 'rows'>[];
  }
}

const strings = v.array(v.string());

export const sourceSchema = v.variant('kind', [
  v.object({ kind: v.literal('file'), fileName: v.string() }),
  v.object({
    kind: v.literal('subscription'),
    url: addressSchema,
    hours: v.pipe(v.number(), v.minValue(1)),
    codePage: v.optional(v.string()),
    columns: v.optional(v.record(v.picklist(columnRoles), v.string())),
  }),
  v.object({ kind: v.literal('service'), url: addressSchema }),
  v.object({ kind: v.literal('personal') }),
]);

const appSchema = v.object({
  id: v.pipe(v.string(), v.maxLength(200)),
  serviceType: v.literal('list'),
  name: v.string(),
  source: sourceSchema,
  action: v.optional(v.picklist(listActions)),
  rowCount: v.number(),
  appEnabled: v.boolean(),
  disabledSites: strings,
  installedAt: timeSchema,
  updatedAt: timeSchema,
  edited: v.optional(v.boolean()),
});

const indexSchema = v.object({ apps: v.optional(v.array(appSchema), []) });

/** Each row is `[site, phone, note, link, color]`, and then its action if it has one. */
const rowsSchema = v.object({
  list: v.string(),
  rows: v.array(v.pipe(strings, v.minLength(5), v.maxLength(6))),
});

interface SavedList {
  app: ListApp;
  entries: string[];
}

interface MergedList {
  app: ListApp;
  effect: Effect;
  addedRows: number;
  /** Absent if nothing changes. */
  rows?: LoadedList;
}

/** A list that is here already gains the rows that it lacks, unless its rows come from the web. */
async function mergeLists(apps: AppStore<ListApp>, lists: SavedList[]): Promise<MergedList[]> {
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

async function* linesOf(
  apps: AppStore<ListApp>,
  lists: ListApp[],
): AsyncIterable<v.InferInput<typeof rowsSchema>> {
  for (const { id } of lists) {
    for await (const batch of apps.entriesFrom(id, '')) {
      const rows = batch.filter(isMainEntry).map(rowOf);
      yield { list: id, rows: rows.map(cellsOf) };
    }
  }
}

function addRows(lists: Map<string, SavedList>, line: unknown): void {
  const { list, rows } = parseSaved(rowsSchema, line);
  const entries = lists.get(list)?.entries ?? [];
  for (const row of rows.map(rowFrom)) {
    entries.push(...entriesOf({ ...row, link: webUrl(row.link) ? row.link : '' }));
  }
  // A row has at most two entries.
  checkCount('A list', entries.length / 2, limits.listRows, 'row');
}

export function storedLists({ apps }: { apps: AppStore<ListApp> }): Collections['lists'] {
  return {
    member: 'apps',
    label: 'lists',
    async save() {
      const value = await installedApps(apps);
      return { value, lines: linesOf(apps, value) };
    },
    read(index) {
      const lists = new Map(
        parseSaved(indexSchema, index).apps.map((app): [string, SavedList] => [
          app.id,
          { app, entries: [] },
        ]),
      );
      return {
        addLine: (line) => addRows(lists, line),
        async plan({ job }) {
          const merged = await mergeLists(apps, [...lists.values()]);
          return {
            changes: merged.map(({ rows, ...list }) => list),
            writes: merged.flatMap(({ app, rows }) =>
              rows && job ? apps.listWrite(app, rows.entries, job) : [],
            ),
          };
        },
      };
    },
  };
}
