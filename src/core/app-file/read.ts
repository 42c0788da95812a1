import { byteLength } from '../bytes.ts';
import { isClaimUri, claimUri } from '../claims.ts';
import { checkSize, limits } from '../limits.ts';
import { webUrl } from '../urls.ts';
import { excerpt, listOf } from '../words.ts';
import { parseJsonTree } from '../json.ts';
import {
  hbxFunctions,
  refuse,
  type AppCode,
  type AppFile,
  type AppManifest,
  type HbxFunction,
  type Pair,
} from './app-file.ts';
import { membersOf, type Members } from './members.ts';
import { readProvider } from './providers.ts';
import { readConnect, readSite, readUserSite } from './sites.ts';

export interface ReadAppFile extends AppFile {
  /** Members that mean nothing to Cardcase, and so may be misspelt. */
  ignored: string[];
}

/** They describe the parameters, and are none. */
const RDF_NOTES = /^rdfs?:/;

function distinct<Item>(items: Item[]): Item[] {
  return [...new Set(items)];
}

function readFunction(text: string): HbxFunction {
  // The vocabulary itself misspells this one.
  const plain = text.toLowerCase().replace('attrbutes', 'attributes');
  return (
    hbxFunctions.find((name) => name.toLowerCase() === plain) ??
    refuse(`“${excerpt(text)}” in hbxFunctionsEnabled is not one of ${listOf(hbxFunctions)}.`)
  );
}

function readAttributeName(text: string): string {
  if (isClaimUri(claimUri(text))) return text;
  return refuse(
    `“${excerpt(text)}” in entityParam is neither a Persona name, such as p:postal-code, nor a claim URI.`,
  );
}

function readServiceType(text: string): AppManifest['serviceType'] {
  const type = text.toLowerCase() || 'higgins';
  if (type === 'higgins' || type === 'kynetx' || type === 'list') return type;
  return refuse(`serviceType must be higgins, kynetx or list, not “${excerpt(text)}”.`);
}

function readAddress(members: Members, name: string, base?: string): string | undefined {
  const text = members.text(name, limits.addressChars);
  if (!text) return undefined;
  return webUrl(text, base)?.href ?? refuse(`${name} must be a whole http or https address.`);
}

/** An array, like a repeated name, gives a parameter several values. */
function readParams(members: Members): Pair[] {
  return members
    .pairs('params')
    .filter(([name]) => !RDF_NOTES.test(name))
    .flatMap(([name, value]) => [value].flat().map((one): Pair => [name, one]));
}

export function checkCodeSize({ appJS, eventHandlerJS, params, datasets }: AppCode): void {
  const { appCodeBytes, appDataBytes } = limits;
  checkSize('An app’s code', byteLength(appJS) + byteLength(eventHandlerJS), appCodeBytes);
  const data = JSON.stringify([params, datasets]);
  checkSize('An app’s params and datasets', byteLength(data), appDataBytes);
}

export function checkAttributesSize(attributes: Pair[]): void {
  checkSize('An app’s stored data', byteLength(JSON.stringify(attributes)), limits.appDataBytes);
}

/** `base` is the file's own web address, if it has one. */
export function readAppFile(text: string, base?: string): ReadAppFile {
  const members = membersOf(parseJsonTree(text));
  const sitesIn = (name: string, read: typeof readSite): string[] =>
    distinct(members.list(name).map((site) => read(site, name)));

  const datasets = [...new Map(members.pairs('datasets'))];
  const addressIn = (value: unknown): string | undefined =>
    typeof value === 'string'
      ? webUrl(value.trim(), /^\.{0,2}\//.test(value) ? base : undefined)?.href
      : undefined;
  const code: AppCode = {
    appJS: members.code('appJS'),
    eventHandlerJS: members.code('eventHandlerJS'),
    params: readParams(members),
    datasets: datasets.filter(([, value]) => !addressIn(value)),
  };
  /** Code in the file wins over its address, as the vocabulary says. */
  const codeAddress = (name: string, inline: string): string | undefined =>
    members.text(name, limits.addressChars) && !inline.trim()
      ? readAddress(members, name, base)
      : undefined;

  const manifest: AppManifest = {
    developerId: members.text('developerId'),
    appId: members.text('appId'),
    name: members.text('name'),
    description: members.text('description', limits.noteChars),
    version: members.text('version'),
    serviceType: readServiceType(members.text('serviceType')),
    serviceURL: codeAddress('serviceURL', code.appJS),
    eventHandlerURL: codeAddress('eventHandlerURL', code.eventHandlerJS),
    adminURL: readAddress(members, 'adminURL', base),
    sites: sitesIn('sites', readSite),
    entityParam: distinct(members.list('entityParam').map(readAttributeName)),
    hbxFunctionsEnabled: distinct(members.list('hbxFunctionsEnabled').map(readFunction)),
    connect: distinct(members.list('connect').map(readConnect)),
    oauth: [...new Map(members.pairs('oauth'))].map(([name, value]) => readProvider(name, value)),
    datasetUrls: datasets.flatMap(([name, value]) => {
      const url = addressIn(value);
      return url ? [[name, url] as [string, string]] : [];
    }),
  };
  const context = {
    enabledSites: sitesIn('enabledSites', readUserSite),
    disabledSites: sitesIn('disabledSites', readUserSite),
    attributes: [...new Map(members.pairs('attributes'))],
  };

  const required = {
    appId: manifest.appId,
    name: manifest.name,
    // A ruleset can name its own.
    sites: members.has('sites') || manifest.serviceType === 'kynetx',
    'code (appJS or serviceURL)': code.appJS.trim() || manifest.serviceURL,
  };
  const missing = Object.entries(required).flatMap(([name, value]) => (value ? [] : name));
  if (missing.length > 0) refuse(`This app file has no ${missing.join(' and no ')}.`);
  checkCodeSize(code);
  checkAttributesSize(context.attributes);
  // Only the user turns an app on.
  const ignored = members.unread().filter((name) => !/^\$|^rdfs?:|appEnabled$/i.test(name));
  return { manifest, code, context, ignored };
}
