import { coversHost, isListed } from '../core/app-sites.ts';
import { CardcaseError } from '../core/errors.ts';
import { isPresent, type Removable } from '../core/removal.ts';
import { plainHost } from '../core/same-site.ts';

/** What the user installs and switches on site by site. The names are those of the Higgins app-data vocabulary. */
export interface Installed extends Removable {
  id: string;
  name: string;
  appEnabled: boolean;
  /** All three are in the forms of `core/app-sites.ts`. */
  disabledSites: string[];
  /** These two are absent where the kind decides on the sites. */
  sites?: string[];
  enabledSites?: string[];
  installedAt: number;
  updatedAt: number;
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- The features fill it.
export interface InstalledKinds {}

export type App = InstalledKinds[keyof InstalledKinds];

interface Store<Kind> {
  all: () => Promise<Kind[]>;
}

export function oldestFirst(a: Installed, b: Installed): number {
  return a.installedAt - b.installedAt;
}

export async function installedApps<Kind extends Installed>(store: Store<Kind>): Promise<Kind[]> {
  return (await store.all()).filter(isPresent).sort(oldestFirst);
}

export function notInstalled(): never {
  throw new CardcaseError('not-found', 'That app is no longer installed.');
}

export function isOn(app: Installed): boolean {
  return isPresent(app) && app.appEnabled;
}

/** Whether its switches let it run at a site that it is for. */
export function isOnAt(app: Installed, host: string): boolean {
  return isOn(app) && !isListed(app.disabledSites, host);
}

/** Whether it is made for this site or was added to it, whatever its switches say. */
export function hasSite({ sites = [], enabledSites = [] }: Installed, host: string): boolean {
  return isListed([...sites, ...enabledSites], host);
}

/** Sets the switch for one site, or with no host the switch for everywhere. */
export function withSwitch<Kind extends Installed>(app: Kind, on: boolean, spelled?: string): Kind {
  if (spelled === undefined) return { ...app, appEnabled: on };
  const host = plainHost(spelled);
  if (!on) return { ...app, disabledSites: [...new Set([...app.disabledSites, host])] };
  const disabledSites = app.disabledSites.filter((site) => !coversHost(site, host));
  if (!app.enabledSites || hasSite(app, host)) return { ...app, disabledSites };
  return { ...app, disabledSites, enabledSites: [...app.enabledSites, host] };
}

/** Takes back the last thing that the user said about a site: turning it off, or else adding it. */
export function withoutSwitch<Kind extends Installed>(app: Kind, site: string): Kind {
  const without = (sites: string[]): string[] => sites.filter((other) => other !== site);
  return !app.enabledSites || app.disabledSites.includes(site)
    ? { ...app, disabledSites: without(app.disabledSites) }
    : { ...app, enabledSites: without(app.enabledSites) };
}
