/** From an app file to an installed app: fetch its code once, review it, store it. */
import {
  refuse,
  type AppCode,
  type AppFile,
  type AppManifest,
  type Permissions,
  type Provider,
} from '../core/app-file/app-file.ts';
import { termsOf } from '../core/app-file/providers.ts';
import { checkCodeSize, readAppFile, type ReadAppFile } from '../core/app-file/read.ts';
import { writeAppFile } from '../core/app-file/write.ts';
import { CardcaseError } from '../core/errors.ts';
import { checkCount, checkSize, limits } from '../core/limits.ts';
import { decodeText } from '../core/text.ts';
import { installedApps } from '../platform/installed.ts';
import { addMissing } from './app-data.ts';
import type { ScriptApp, ScriptSource } from './app.ts';
import { languageOf, type Findings } from './languages.ts';
import { hashOf, type ScriptStores } from './stores.ts';

/** What the user reviewed. It comes back as it was, so that nothing is fetched a second time. */
export interface Reviewed {
  /** An app file that holds its code. */
  text: string;
  source: ScriptSource;
  serviceURL?: string;
  eventHandlerURL?: string;
  /** The `updatedAt` of the installed version that was shown beside it. */
  replaces?: number;
}

export interface AppReview extends ReadAppFile {
  reviewed: Reviewed;
  codeHash: string;
  findings?: Findings;
  /** The installed version, and what this one asks for that it does not have. */
  earlier?: { app: ScriptApp; code?: AppCode; added: Permissions; unchanged: boolean };
}

export interface Consent {
  on: boolean;
  cardId?: string;
}

export type Download = (url: string) => Promise<Blob>;

async function fetchCode(download: Download, url: string): Promise<string> {
  const reply = await download(url);
  checkSize('An app’s code', reply.size, limits.appCodeBytes);
  const { text } = decodeText(new Uint8Array(await reply.arrayBuffer()));
  if (/^\s*<(!doctype|html|head)/i.test(text))
    refuse(`${url} is a web page, not JavaScript or KRL.`);
  return text.trim() ? text : refuse(`${url} is empty.`);
}

export function isSameApp(a: AppManifest, b: AppManifest): boolean {
  return a.developerId === b.developerId && a.appId === b.appId;
}

export function manifestOf(app: ScriptApp): AppManifest {
  const { id, source, codeHash, secret, cardId, installedAt, updatedAt, removedAt, ...rest } = app;
  const { appEnabled, enabledSites, disabledSites, ...manifest } = rest;
  return manifest;
}

function covers(had: Provider, wanted: Provider): boolean {
  return (
    termsOf(had) === termsOf(wanted) &&
    had.authorizationURL === wanted.authorizationURL &&
    wanted.scope.every((scope) => had.scope.includes(scope))
  );
}

function addedPermissions(old: Permissions, fresh: Permissions): Permissions {
  const added = <Item>(had: Item[], wanted: Item[]): Item[] =>
    wanted.filter((item) => !had.includes(item));
  return {
    sites: added(old.sites, fresh.sites),
    entityParam: added(old.entityParam, fresh.entityParam),
    hbxFunctionsEnabled: added(old.hbxFunctionsEnabled, fresh.hbxFunctionsEnabled),
    connect: added(old.connect, fresh.connect),
    oauth: fresh.oauth.filter((one) => !old.oauth.some((had) => covers(had, one))),
    datasetUrls: fresh.datasetUrls.filter(
      ([, url]) => !old.datasetUrls.some(([, had]) => had === url),
    ),
  };
}

export async function reviewApp(
  { scripts, languages }: ScriptStores,
  given: ReadAppFile,
  source: ScriptSource,
  download: Download,
): Promise<AppReview> {
  const { serviceURL, eventHandlerURL, serviceType } = given.manifest;
  const [appJS, eventHandlerJS] = await Promise.all([
    serviceURL ? fetchCode(download, serviceURL) : given.code.appJS,
    eventHandlerURL ? fetchCode(download, eventHandlerURL) : given.code.eventHandlerJS,
  ]);
  const whole = { ...given, code: { ...given.code, appJS, eventHandlerJS } };
  checkCodeSize(whole.code);
  const compiler = await languageOf(languages, serviceType)?.load();
  const file = compiler?.withDeclared(whole, source.kind === 'editor') ?? whole;
  const { manifest, context } = file;
  const text = writeAppFile(file);
  // Read back, so that what is shown is exactly what will be stored.
  const { code } = readAppFile(text);
  const codeHash = await hashOf(code);
  const app = (await installedApps(scripts)).find((one) => isSameApp(one, manifest));
  const reviewed = { text, source, serviceURL, eventHandlerURL, replaces: app?.updatedAt };
  if (!app) return { ...file, code, codeHash, reviewed };

  const { enabledSites } = context;
  const earlier = {
    app,
    code: (await scripts.part(app.id, 'code')) as AppCode | undefined,
    added: addedPermissions(
      { ...app, sites: [...app.sites, ...app.enabledSites] },
      { ...manifest, sites: [...manifest.sites, ...enabledSites] },
    ),
    unchanged:
      writeAppFile({ manifest: manifestOf(app), code, context }) === text &&
      app.codeHash === codeHash,
  };
  return { ...file, code, codeHash, reviewed, earlier };
}

/** The record for a file's app. It keeps the identity and switches of the version that it replaces. */
export async function appFrom(
  { manifest, code, context }: AppFile,
  details: Pick<ScriptApp, 'source' | 'appEnabled' | 'cardId' | 'updatedAt'>,
  old?: Pick<ScriptApp, 'id' | 'installedAt'> & Partial<ScriptApp>,
): Promise<ScriptApp> {
  const joined = (own: string[] = [], brought: string[]): string[] => [
    ...new Set([...own, ...brought]),
  ];
  return {
    ...manifest,
    ...details,
    serviceType: manifest.serviceType === 'kynetx' ? 'kynetx' : 'higgins',
    id: old?.id ?? crypto.randomUUID(),
    codeHash: await hashOf(code),
    // A new one, so that the old code, which open tabs still hold, gets none of the new permissions.
    secret: crypto.randomUUID(),
    enabledSites: joined(old?.enabledSites, context.enabledSites),
    disabledSites: joined(old?.disabledSites, context.disabledSites),
    installedAt: old?.installedAt ?? details.updatedAt,
  };
}

export function checkAppCount(amount: number): void {
  checkCount('Cardcase', amount, limits.scriptApps, 'script app');
}

export async function installApp(
  { scripts, appData, now }: ScriptStores,
  { text, source, serviceURL, eventHandlerURL, replaces }: Reviewed,
  { on, cardId }: Consent,
): Promise<{ app: ScriptApp; old?: ScriptApp }> {
  const file = readAppFile(text);
  const installed = await installedApps(scripts);
  const old = installed.find((one) => isSameApp(one, file.manifest));
  if (old?.updatedAt !== replaces) {
    throw new CardcaseError('conflict', 'This app was changed in another window. Try again.');
  }
  checkAppCount(installed.length + Number(!old));
  const details = { source, appEnabled: on, cardId, updatedAt: now() };
  const app = { ...(await appFrom(file, details, old)), serviceURL, eventHandlerURL };
  const write = scripts.write(app, { code: file.code });
  const { attributes } = file.context;
  // Only an app that brings data needs the vault unlocked.
  if (attributes.length === 0) await scripts.commit([write]);
  else await appData.change(app.id, (own) => addMissing(own, attributes), [write]);
  return { app, old };
}
