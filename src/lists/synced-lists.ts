/** Lists in a sync. A subscription or a service is its address and its switches, and never its rows. */
import * as v from 'valibot';
import { unattended } from '../core/job.ts';
import { checkCount, limits } from '../core/limits.ts';
import { listActions } from '../core/list-row.ts';
import { isPresent } from '../core/removal.ts';
import { oldestFirst } from '../platform/installed.ts';
import type { Write } from '../platform/schema.ts';
import { parseSaved } from '../platform/stored.ts';
import { changedMeanwhile, setFields, setUnder } from '../platform/synced.ts';
import type { Arrival, Attachments, Fields, Own, Plan, SyncedKind } from '../platform/synced.ts';
import type { Vault } from '../platform/vault.ts';
import { isMainEntry } from './entries.ts';
import { withAction } from './install.ts';
import { isSameSource, type ListApp } from './list.ts';
import { sourceSchema } from './saved-lists.ts';
import type { AppStore } from './store.ts';
import {
  allRows,
  BASE,
  ROW,
  rowChange,
  rowFields,
  rowFieldsIn,
  rowsSchema,
} from './synced-rows.ts';

interface Stores {
  apps: AppStore<ListApp>;
  vault: Vault;
  now: () => number;
}

/** `write` is in a plan only, and stores the list with its rows. */
export interface KeptList {
  app: ListApp;
  write?: Write;
}

const OFF = 'off';

const termsSchema = v.object({
  name: v.string(),
  source: sourceSchema,
  action: v.fallback(v.optional(v.picklist(listActions)), undefined),
  on: v.boolean(),
});

function stampOf({ source, updatedAt, rowCount }: ListApp): string | undefined {
  return 'url' in source ? undefined : `${updatedAt} ${rowCount}`;
}

/** Two lists from files are never taken for one, since a file's name says little. */
function ownOf(kept: KeptList): Own<KeptList> {
  const { id, name, source } = kept.app;
  const shared = 'url' in source ? `${source.kind} ${source.url}` : 'notes';
  return {
    ...{ id, name, kept, key: source.kind === 'file' ? id : shared, mayHaveTwins: true },
    ...{ isDeleted: !isPresent(kept.app), stamp: stampOf(kept.app) },
    needsFolder: source.kind === 'file',
  };
}

function termFields({
  name,
  source,
  action,
  appEnabled,
  disabledSites,
}: ListApp): [string, unknown][] {
  return [
    ...Object.entries({ name, source, action, on: appEnabled }),
    ...setFields(OFF, disabledSites),
  ];
}

/** The list's rows as `fields` have them: how many there will be, and the step that stores them. */
async function rowsFor(
  { apps }: Stores,
  app: ListApp,
  { own, had, fields }: Arrival<KeptList>,
  attachments: Attachments,
): Promise<{ rowCount: number; isSame: boolean; write: (app: ListApp) => Write }> {
  const old = own?.kept.app;
  const isFetched = 'url' in app.source;
  const keepsRows =
    old && (isFetched ? isSameSource(old.source, app.source) : !('url' in old.source));
  const change = keepsRows ? await rowChange(apps, app.id, had, fields) : undefined;
  if (old && change) {
    const [added, removed] = [change.add, change.remove].map((some) => some.filter(isMainEntry));
    return {
      rowCount: old.rowCount + (added?.length ?? 0) - (removed?.length ?? 0),
      isSame: change.add.length + change.remove.length === 0,
      write: (after) => apps.editWrite(after, change),
    };
  }
  const { entries, rowCount } = await allRows(
    isFetched ? new Map<string, unknown>() : fields,
    attachments,
  );
  return { rowCount, isSame: false, write: (after) => apps.listWrite(after, entries, unattended) };
}

async function plan(
  stores: Stores,
  arrival: Arrival<KeptList>,
  attachments: Attachments,
): Promise<Plan<KeptList>> {
  const { key, own, fields, isDeleted, isAgreed, others } = arrival;
  const { name, source, action, on } = parseSaved(termsSchema, Object.fromEntries(fields));
  const old = own?.kept.app;
  if (source.kind === 'service' && !isAgreed && !(old && isSameSource(old.source, source))) {
    const lines = [`It would send the addresses of your search results to ${source.url}.`];
    if (!isDeleted) return { name, asked: { lines } };
    const gone = old && { ...old, removedAt: old.removedAt ?? stores.now() };
    const write = gone && stores.apps.editWrite(gone, { remove: [], add: [] });
    return { name, after: gone && { own: ownOf({ app: gone, write }), fields: arrival.had } };
  }
  const now = stores.now();
  const isFreeId = v.is(v.pipe(v.string(), v.uuid()), key) && !others.has(key);
  const listed = withAction(
    {
      ...(old ?? {
        id: isFreeId ? key : crypto.randomUUID(),
        installedAt: now,
        rowCount: 0,
        updatedAt: 0,
      }),
      ...{ serviceType: 'list', name, source, appEnabled: on },
      disabledSites: setUnder(fields, OFF, old?.disabledSites),
      removedAt: isDeleted ? (old?.removedAt ?? now) : undefined,
    },
    action,
  );
  const { rowCount, isSame, write } = await rowsFor(stores, listed, arrival, attachments);
  checkCount('A list', rowCount, limits.listRows, 'row');
  // A subscription that has never been fetched is due at once.
  const changedAt = 'url' in source ? 0 : Math.max(now, listed.updatedAt + 1);
  const app = { ...listed, rowCount, updatedAt: isSame ? listed.updatedAt : changedAt };
  const rows = 'url' in source ? [] : rowFieldsIn(fields);
  return {
    name,
    after: {
      own: ownOf({ app, write: write(app) }),
      fields: new Map([...termFields(app), ...rows]),
    },
  };
}

const describe: SyncedKind<KeptList>['describe'] = (field, value) => {
  if (field === BASE) return { label: 'Rows', text: 'The rows as one device imported them' };
  if (field === 'name' || field === 'action')
    return { label: field === 'name' ? 'Name' : 'Action', text: String(value) };
  if (field === 'source' && v.is(sourceSchema, value) && 'url' in value)
    return {
      label: 'Address',
      text: 'hours' in value ? `${value.url}, every ${value.hours} h` : value.url,
    };
  if (!field.startsWith(`${ROW} `) || !v.is(rowsSchema, value)) return undefined;
  const [[site, phone] = []] = value;
  const text = value.map((cells) => cells.slice(2).filter(Boolean).join(', ')).join('\n');
  return { label: [site, phone].filter(Boolean).join(', '), text };
};

/** The caller must keep the index in step around `commit`. */
export function syncedLists(stores: Stores): SyncedKind<KeptList> {
  const { apps, vault } = stores;
  return {
    label: 'List',
    describe,
    all: async () => (await apps.all()).sort(oldestFirst).map((app) => ownOf({ app })),
    plan: (arrival, attachments) => plan(stores, arrival, attachments),

    async fields({ kept: { app }, stamp }, last, attachments) {
      const before: Fields = last?.fields ?? new Map<string, unknown>();
      if (stamp === undefined) return new Map(termFields(app));
      if (stamp === last?.stamp) return new Map([...termFields(app), ...rowFieldsIn(before)]);
      const rows = await rowFields(apps, app, before, attachments);
      // The rows were read in many transactions.
      const now = (await apps.all()).find(({ id }) => id === app.id);
      if (!now || stampOf(now) !== stamp) changedMeanwhile();
      return new Map([...termFields(app), ...rows]);
    },

    commit([{ before, after }], alongside) {
      const write: Write = async (transaction) => {
        const stored = await transaction.objectStore('apps').get(after.app.id);
        if (JSON.stringify([stored]) !== JSON.stringify([before?.app])) changedMeanwhile();
        await after.write?.(transaction);
      };
      return vault.commit([write, ...alongside]);
    },

    /** A row that one device has edited outlives its deletion on another. */
    combine(field, values) {
      const kept = values.filter((value) => Array.isArray(value) && value.length > 0);
      return field.startsWith(`${ROW} `) && kept.length === 1 ? kept[0] : undefined;
    },
  };
}
