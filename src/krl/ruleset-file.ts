/** A ruleset as an app file: its name, sites and permissions, as its text shows them. */
import { checkSize, limits } from '../core/limits.ts';
import { byteLength } from '../core/bytes.ts';
import { toFailure } from '../core/errors.ts';
import { cleanText } from '../core/text.ts';
import { isKynetx, webUrl } from '../core/urls.ts';
import { excerpt } from '../core/words.ts';
import type { Provider } from '../core/app-file/app-file.ts';
import { GRAPH, isProvider, readProvider } from '../core/app-file/providers.ts';
import { readAppFile, type ReadAppFile } from '../core/app-file/read.ts';
import { readConnect, readSite } from '../core/app-file/sites.ts';
import type { DataDeclaration } from './ast.ts';
import type { Compiled } from './compile/compile.ts';
import { permissions } from '../apps/libraries/facebook/tables.ts';
import { isAllowed } from '../apps/network.ts';
import { compiledOf } from './compiled.ts';

export type RulesetSummary = Pick<
  Compiled,
  'ruleCount' | 'usesVariables' | 'events' | 'queries' | 'warnings'
>;

function unlessRefused<Value>(read: () => Value): Value[] {
  try {
    return [read()];
  } catch {
    return [];
  }
}

/** A domain covers its subdomains. Authors also write whole addresses, and words such as `google`. */
function sitesOf(domain: string): string[] {
  const text = domain.trim().replace(/^https?:\/\/|[/?#](?<!\/\/|:\/).*$/gi, '');
  const host = text.replace(/^\*?\./, '');
  if (/^[a-z-]+$/i.test(host) && host !== 'localhost') return [readSite(host, 'dispatch')];
  const isWhole = /^(\*$|www\.|\[|[\d.:]+$|localhost\b)/.test(host);
  return unlessRefused(() => readSite(`*://${isWhole ? '' : '*.'}${host}/*`, 'dispatch'));
}

function urlOf({ address }: DataDeclaration): URL | undefined {
  return webUrl(address.trim());
}

/** Those that can be permitted. */
function connectable(origins: string[]): string[] {
  return origins
    .filter((origin) => !isKynetx(new URL(origin)) && !origin.endsWith('.kobj.invalid'))
    .flatMap((origin) => unlessRefused(() => readConnect(origin)));
}

/** A `key` with a token address is a provider. The graph's address is the user's setting, if it has one. */
function providersOf({ keys, scopes }: Compiled, own: Provider[], warnings: string[]): Provider[] {
  const baseURL = own.find(({ name }) => name === GRAPH)?.baseURL;
  const graph = {
    scope: permissions.filter((one) => scopes.includes(one)),
    ...(baseURL && { baseURL }),
  };
  const declared = Object.entries(keys).flatMap(([name, key]) => {
    if (typeof key === 'string' || !isProvider(name, key)) return [];
    const kept = Object.entries(key).filter(([member]) => !baseURL || !/^base_?url$/i.test(member));
    try {
      return readProvider(name, { ...Object.fromEntries(kept), ...(name === GRAPH && graph) });
    } catch (error) {
      warnings.push(toFailure(error).message);
      return [];
    }
  });
  return [...new Map([...own, ...declared].map((one) => [one.name, one])).values()];
}

export function summaryOf(source: string): RulesetSummary {
  const { ruleCount, usesVariables, events, queries, warnings } = compiledOf(source);
  return { ruleCount, usesVariables, events, queries, warnings };
}

/**
 * Adds what the ruleset declares. An app file has its own list of the hosts that it may contact; only
 * with `isAuthor`, for the editor or a bare ruleset, are those of its requests filled in.
 */
export function withRuleset(
  file: ReadAppFile,
  isAuthor: boolean,
): ReadAppFile & { ruleset: RulesetSummary } {
  const { manifest, code } = file;
  const compiled = compiledOf(code.appJS);
  const { data, domains, origins } = compiled;
  const summary = summaryOf(code.appJS);
  const warnings = [...summary.warnings];
  const oauth = providersOf(compiled, manifest.oauth, warnings);
  // A value in the app file stands in for a dataset whose address is dead.
  const fetched = data.filter(({ name }) => !code.datasets.some(([own]) => own === name));
  const addresses = (type: DataDeclaration['type']): [string, string][] =>
    fetched.flatMap((one) => {
      const url = one.type === type ? urlOf(one) : undefined;
      return url ? [[one.name, url.href] as [string, string]] : [];
    });
  const sources = connectable(addresses('datasource').map(([, url]) => new URL(url).origin));
  const hosts = oauth.flatMap((provider) => provider.hosts);
  const asked = connectable(origins).filter((origin) => !isAllowed(hosts, new URL(origin)));
  const connect = [...new Set([...manifest.connect, ...sources, ...(isAuthor ? asked : [])])];
  const dispatches = manifest.sites.length === 0;
  if (compiled.libraries.includes(GRAPH) && !oauth.some(({ name }) => name === GRAPH)) {
    warnings.push('It uses facebook:, and has no key facebook in its meta.');
  }
  warnings.push(
    ...fetched
      .filter((one) => !urlOf(one))
      .map(({ type, name }) => `The ${type} ${name} has no http or https address.`),
    ...domains
      .filter((domain) => sitesOf(domain).length === 0)
      .map((domain) => `“${excerpt(domain)}” in dispatch is not a domain.`),
    ...asked
      .filter((origin) => !isAllowed(connect, new URL(origin)))
      .map((origin) => `It names ${origin}, which is not in its connect list.`),
  );
  return {
    ...file,
    manifest: {
      ...manifest,
      connect,
      oauth,
      sites: dispatches ? [...new Set(domains.flatMap(sitesOf))] : manifest.sites,
      datasetUrls: [...new Map([...manifest.datasetUrls, ...addresses('dataset')])],
    },
    ruleset: { ...summary, warnings },
  };
}

/** A `.krl` file. */
export function readRuleset(text: string, fileName: string): ReadAppFile {
  checkSize('An app’s code', byteLength(text), limits.appCodeBytes);
  const appJS = text.replace(/\r{1,2}\n|\r/g, '\n');
  const { rid, meta } = compiledOf(appJS);
  const line = (value = '', most: number = limits.nameChars): string =>
    excerpt(cleanText(value).replace(/\s+/g, ' '), most);
  const appId = line(rid) || line(fileName.replace(/^.*\/|\.krl\b.*$/gi, '')) || 'ruleset';
  const members = {
    ...{ appId, appJS, serviceType: 'kynetx', sites: [] },
    name: line(meta.name) || appId,
    developerId: line(meta.author),
    description: line(meta.description, limits.noteChars),
    version: line(meta.version),
  };
  return withRuleset(readAppFile(JSON.stringify(members)), true);
}
