/**
 * Script apps in a sync, with their switches and data. No code arrives unseen, and no app gains a
 * site or a card without a yes on this device. OAuth grants stay where they were given.
 */
import * as v from 'valibot';
import type { AppCode, Pair } from '../core/app-file/app-file.ts';
import { checkAttributesSize, readAppFile } from '../core/app-file/read.ts';
import { writeAppFile } from '../core/app-file/write.ts';
import { describeSite } from '../core/app-sites.ts';
import { CardcaseError } from '../core/errors.ts';
import { isPresent } from '../core/removal.ts';
import { listOf } from '../core/words.ts';
import { oldestFirst } from '../platform/installed.ts';
import type { Write } from '../platform/schema.ts';
import { parseSaved } from '../platform/stored.ts';
import { changedMeanwhile, fieldsUnder, setFields, setUnder } from '../platform/synced.ts';
import type { Arrival, Fields, Own, Plan, SyncedKind } from '../platform/synced.ts';
import type { ScriptApp } from './app.ts';
import { fileOf } from './export.ts';
import { appFrom, checkAppCount, isSameApp } from './install.ts';
import { scriptSchema } from './saved-scripts.ts';
import type { ScriptStores } from './stores.ts';

export interface KeptScript {
  app: ScriptApp;
  attributes: Pair[];
  /** In a plan only, if the code changes. */
  code?: AppCode;
}

const [CODE, CARD, SITE, OFF, DATA] = ['code', 'card', 'site', 'off', 'data'];

/** The code and all that it may do are one value, so that no merge can mix two versions. */
const codeSchema = v.pick(scriptSchema, ['file', 'source', 'serviceURL', 'eventHandlerURL']);

function ownOf(kept: KeptScript): Own<KeptScript> {
  const { id, name, developerId, appId, codeHash, updatedAt } = kept.app;
  return {
    ...{ id, name, kept, key: JSON.stringify([developerId, appId]), mayHaveTwins: true },
    ...{ isDeleted: !isPresent(kept.app), stamp: `${codeHash} ${updatedAt}`, needsFolder: true },
  };
}

function fieldsOf({ app, attributes }: KeptScript, code: unknown): Fields {
  return new Map([
    ...Object.entries({ [CODE]: code, on: app.appEnabled, [CARD]: app.cardId }),
    ...setFields(SITE, app.enabledSites),
    ...setFields(OFF, app.disabledSites),
    ...attributes.map(([name, value]): Pair => [`${DATA} ${name}`, value]),
  ]);
}

/** What it would gain besides code. */
async function gainsInWords(
  { registry }: ScriptStores,
  sites: string[],
  cardId: string | undefined,
): Promise<string[]> {
  const card = cardId && (await registry.all()).find(({ id }) => id === cardId)?.card;
  return [
    ...(sites.length > 0 ? [`It would also run on ${listOf(sites.map(describeSite))}.`] : []),
    ...(cardId
      ? [`It would read from ${card ? `the card “${card.name}”` : 'a card that is not here'}.`]
      : []),
  ];
}

async function installed(
  { now }: ScriptStores,
  { file: text, ...details }: v.InferOutput<typeof codeSchema>,
  old: ScriptApp | undefined,
): Promise<{ app: ScriptApp; code: AppCode }> {
  const file = readAppFile(text);
  const made = await appFrom(file, { ...details, appEnabled: false, updatedAt: now() }, old);
  return { app: made, code: file.code };
}

function checkRoom(app: ScriptApp, { own, others }: Arrival<KeptScript>): void {
  const rest = [...others.values()].filter((one) => one.id !== own?.id && !one.isDeleted);
  checkAppCount(rest.length + 1);
  if (rest.some(({ kept }) => isSameApp(kept.app, app)))
    throw new CardcaseError('not-allowed', `Another copy of “${app.name}” is installed here.`);
}

async function plan(stores: ScriptStores, arrival: Arrival<KeptScript>): Promise<Plan<KeptScript>> {
  const { own, had, fields, isDeleted, isAgreed } = arrival;
  const old = own?.kept.app;
  const wanted = parseSaved(codeSchema, fields.get(CODE));
  const isNewCode = wanted.file !== (old && parseSaved(codeSchema, had.get(CODE)).file);
  const fresh = isNewCode ? await installed(stores, wanted, old) : undefined;
  const sites = setUnder(fields, SITE, old?.enabledSites);
  const newSites = sites.filter((site) => !old?.enabledSites.includes(site));
  const cardId = parseSaved(v.optional(v.string()), fields.get(CARD));
  const lines = [
    ...(fresh ? [old ? 'Its code or permissions have changed.' : 'It is new on this device.'] : []),
    ...(await gainsInWords(stores, newSites, cardId === old?.cardId ? undefined : cardId)),
  ];
  const asked =
    lines.length > 0 && !isDeleted && !isAgreed ? { lines, file: fresh && wanted.file } : undefined;
  const taken = isAgreed ? fresh : undefined;
  const base = taken?.app ?? old;
  const name = (fresh?.app ?? old)?.name ?? '';
  if (!base) return { name, asked };

  if (!isDeleted && (!old || !isPresent(old))) checkRoom(base, arrival);
  const attributes = fieldsUnder(fields, DATA);
  checkAttributesSize(attributes);
  const app: ScriptApp = {
    ...base,
    appEnabled: fields.get('on') === true,
    enabledSites: isAgreed ? sites : sites.filter((site) => !newSites.includes(site)),
    disabledSites: setUnder(fields, OFF, old?.disabledSites),
    cardId: isAgreed || cardId === old?.cardId ? cardId : undefined,
    removedAt: isDeleted ? (old?.removedAt ?? stores.now()) : undefined,
  };
  const kept = { app, attributes, code: taken?.code };
  const code = (fresh && !taken ? had : fields).get(CODE);
  return { name, asked, after: { own: ownOf(kept), fields: fieldsOf(kept, code) } };
}

const describe: SyncedKind<KeptScript>['describe'] = (field, value) => {
  if (field.startsWith(`${DATA} `))
    return { label: `Stored value “${field.slice(DATA.length + 1)}”`, text: JSON.stringify(value) };
  return field === CODE && v.is(codeSchema, value)
    ? { label: 'Code', text: value.file }
    : undefined;
};

export function syncedScripts(stores: ScriptStores): SyncedKind<KeptScript> {
  const { scripts, appData } = stores;
  return {
    label: 'App',
    describe,
    plan: (arrival) => plan(stores, arrival),

    async all() {
      const owns: Own<KeptScript>[] = [];
      for (const app of (await scripts.all()).sort(oldestFirst))
        owns.push(ownOf({ app, attributes: [...(await appData.get(app.id))] }));
      return owns;
    },

    async fields({ kept, stamp }, last) {
      if (last && stamp === last.stamp) return fieldsOf(kept, last.fields.get(CODE));
      const { source, serviceURL, eventHandlerURL } = kept.app;
      const file = writeAppFile(await fileOf(stores, kept.app, false));
      return fieldsOf(kept, { file, source, serviceURL, eventHandlerURL });
    },

    /** One app, installed on two devices from different places. */
    combine(field, values) {
      const files = new Set(values.map((value) => (v.is(codeSchema, value) ? value.file : value)));
      return field === CODE && files.size === 1 ? values[0] : undefined;
    },

    commit([{ before, after }], alongside) {
      const { app, code, attributes } = after;
      const write: Write = async (transaction) => {
        const stored = await transaction.objectStore('scripts').get(app.id);
        if (JSON.stringify([stored]) !== JSON.stringify([before?.app])) changedMeanwhile();
        await scripts.write(app, code && { code })(transaction);
      };
      const replace = (own: Map<string, unknown>): void => {
        if (JSON.stringify([...own]) !== JSON.stringify(before?.attributes ?? []))
          changedMeanwhile();
        own.clear();
        for (const [name, value] of attributes) own.set(name, value);
      };
      return appData.change(app.id, replace, [write, ...alongside]);
    },
  };
}
