import type { ScriptApp } from '../app.ts';
import { describeSite } from '../../core/app-sites.ts';
import { attributeLabel } from '../../core/persona.ts';
import { listOf } from '../../core/words.ts';
import type { Permissions, Provider } from '../../core/app-file/app-file.ts';

export function isEverySite(site: string): boolean {
  return /^[^/]*\/\/\*[:/]/.test(site);
}

export function hostsContacted({ connect, datasetUrls, oauth }: Permissions): string[] {
  const addresses = [
    ...datasetUrls.map(([, url]) => url),
    ...oauth.flatMap((one) =>
      [one.requestTokenURL ?? [], one.tokenURL, one.revocationURL ?? []].flat(),
    ),
  ];
  const origins = addresses.map((url) => new URL(url).origin);
  return [...new Set([...connect, ...oauth.flatMap(({ hosts }) => hosts), ...origins])];
}

export function describeProvider({ authorizationURL, scope, hosts }: Provider): string {
  const purpose = scope.length > 0 ? `, for ${listOf(scope)}` : '';
  return `Your account at ${new URL(authorizationURL).host}${purpose}, once you authorise it. Its token goes only to ${listOf(hosts)}.`;
}

/** An app's permissions in a sentence or three. */
export function describeReach(app: ScriptApp): string {
  const sites = [...app.sites, ...app.enabledSites].map(describeSite);
  const shown = sites.length > 5 ? [...sites.slice(0, 4), `${sites.length - 4} more`] : sites;
  const hosts = hostsContacted(app);
  return [
    sites.length > 0 ? `Runs on ${listOf(shown)}.` : 'Runs only where you add it, from the popup.',
    app.cardId && `Reads from a card: ${listOf(app.entityParam.map(attributeLabel))}.`,
    hosts.length > 0 && `Contacts ${listOf(hosts)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function describeOrigin({
  source,
  version,
  developerId,
}: Pick<ScriptApp, 'source' | 'version' | 'developerId'>): string {
  const from = {
    file: 'fileName' in source && `From ${source.fileName}.`,
    web: 'url' in source && `From ${source.url}.`,
    editor: 'Written in the editor.',
  }[source.kind];
  return [version && `Version ${version}.`, developerId && `Says it is by ${developerId}.`, from]
    .filter(Boolean)
    .join(' ');
}
