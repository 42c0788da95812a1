/** Script apps in a backup. Each is an app file with its data, and what the user decided about it. */
import * as v from 'valibot';
import type { AppCode } from '../core/app-file/app-file.ts';
import { readAppFile } from '../core/app-file/read.ts';
import { writeAppFile } from '../core/app-file/write.ts';
import { addressSchema as address, timeSchema as time } from '../core/schemas.ts';
import { installedApps } from '../platform/installed.ts';
import { parseSaved, type Collections, type Effect } from '../platform/stored.ts';
import type { Alongside } from '../platform/vault.ts';
import { addMissing } from './app-data.ts';
import type { ScriptApp } from './app.ts';
import { fileOf } from './export.ts';
import { appFrom, checkAppCount, isSameApp } from './install.ts';
import type { ScriptStores } from './stores.ts';

/** `cardName` is of the card that the app may read. */
export type ScriptChange = Omit<MergedScript, 'writes'> & { cardName?: string };

declare module '../platform/stored.ts' {
  interface StoredChanges {
    apps: ScriptChange[];
  }
}

const grantSchema = v.object({
  name: v.string(),
  terms: v.string(),
  accessToken: v.string(),
  tokenSecret: v.optional(v.string()),
  refreshToken: v.optional(v.string()),
  expiresAt: v.optional(v.number()),
  grantedAt: time,
  refused: v.optional(v.boolean()),
});

export const scriptSchema = v.object({
  id: v.pipe(v.string(), v.uuid()),
  file: v.string(),
  source: v.variant('kind', [
    v.object({ kind: v.literal('file'), fileName: v.string() }),
    v.object({ kind: v.literal('web'), url: address }),
    v.object({ kind: v.literal('editor') }),
  ]),
  serviceURL: v.optional(address),
  eventHandlerURL: v.optional(address),
  appEnabled: v.boolean(),
  cardId: v.optional(v.string()),
  grants: v.optional(v.array(grantSchema), []),
  installedAt: time,
  updatedAt: time,
});

type SavedScript = v.InferOutput<typeof scriptSchema>;

interface MergedScript {
  app: ScriptApp;
  effect: Effect;
  writes: Alongside[];
  code: AppCode;
  /** How many stored values it gains. */
  valueCount: number;
  /** The names of the accounts to which it gains access. */
  accounts: string[];
}

async function savedScripts(stores: ScriptStores): Promise<SavedScript[]> {
  const saved: SavedScript[] = [];
  for (const app of await installedApps(stores.scripts)) {
    const file = writeAppFile(await fileOf(stores, app, true));
    const grants = (await stores.appData.grants.get(app.id))?.grants;
    saved.push(v.parse(scriptSchema, { ...app, file, grants }));
  }
  return saved;
}

/** An app that is here keeps its code and permissions, and gains only the data that it lacks. */
async function mergeScripts(
  { scripts, appData }: ScriptStores,
  saved: SavedScript[],
): Promise<MergedScript[]> {
  const present = await installedApps(scripts);
  const merged: MergedScript[] = [];
  for (const { file: text, id, installedAt, grants, ...details } of saved) {
    const file = readAppFile(text);
    const own = present.find((app) => isSameApp(app, file.manifest));
    // An id that another app has here would hand over that app's data.
    const taken = [...(await scripts.all()), ...present].some(
      (app) => app.id === id && !isSameApp(app, file.manifest),
    );
    const app =
      own ?? (await appFrom(file, details, { id: taken ? crypto.randomUUID() : id, installedAt }));
    const attributes = await appData.get(app.id);
    const had = attributes.size;
    addMissing(attributes, file.context.attributes);
    const writes = attributes.size > had ? [appData.staged(app.id, attributes)] : [];
    const granted = (await appData.grants.get(app.id))?.grants ?? [];
    const brought = grants.filter(({ name }) => !granted.some((one) => one.name === name));
    if (brought.length > 0) {
      writes.push(appData.grants.staged({ id: app.id, grants: [...granted, ...brought] }));
    }
    const gains = {
      code: file.code,
      valueCount: attributes.size - had,
      accounts: brought.map(({ name }) => name),
    };
    if (own) {
      merged.push({ ...gains, app, writes, effect: writes.length > 0 ? 'updated' : 'kept' });
    } else {
      checkAppCount(present.push(app));
      merged.push({
        ...gains,
        app,
        effect: 'new',
        writes: [...writes, scripts.write(app, { code: file.code })],
      });
    }
  }
  return merged;
}

const indexSchema = v.object({ scripts: v.optional(v.array(scriptSchema), []) });

export function storedScripts(stores: ScriptStores): Collections['apps'] {
  return {
    member: 'scripts',
    label: 'apps',
    save: async () => ({ value: await savedScripts(stores) }),
    read(index) {
      const { scripts } = parseSaved(indexSchema, index);
      for (const { file } of scripts) readAppFile(file);
      return {
        needsReview: scripts.length > 0 ? 'This backup holds apps. Preview it first.' : undefined,
        async plan({ switches, cardName }) {
          const switched = scripts.map((one, at) => ({
            ...one,
            appEnabled: switches[at] ?? one.appEnabled,
          }));
          const merged = await mergeScripts(stores, switched);
          return {
            changes: merged.map(({ writes, ...one }) => ({
              ...one,
              cardName: cardName(one.app.cardId),
            })),
            writes: merged.flatMap(({ writes }) => writes),
          };
        },
      };
    },
  };
}
