/** Which pages get the search script. */
import type { Engine } from './engine.ts';
import { google } from './engines/google.ts';
import { builtInEngines } from './engines/index.ts';

export interface PageFilter {
  matches: string[];
  include_globs?: string[];
}

/** The built-in engines' pages, as entries of the manifest. */
export function searchPageFilters(): PageFilter[] {
  const hosts = builtInEngines.flatMap((engine) => (engine === google ? [] : engine.hosts));
  return [
    // Every path, since results may come by soft navigation.
    { matches: hosts.map((host) => `*://${host}/*`) },
    // Google has hundreds of hosts, and that many match patterns slow the start of every page.
    // A look-alike host loads the script too, which stops at once.
    {
      matches: ['*://*/search*'],
      include_globs: ['www.google.*', 'google.*'].flatMap((glob) => [
        `https://${glob}`,
        `http://${glob}`,
      ]),
    },
  ];
}

/** For a script that is registered later, where there are no globs. It also gets to other sites' /search pages. */
export function widePatterns(engines: Engine[]): string[] {
  const hosts = engines
    .flatMap(({ hosts }) => hosts)
    .filter((host) => !google.hosts.includes(host));
  return [...new Set(hosts)].map((host) => `*://${host}/*`).concat('*://*/search*');
}
