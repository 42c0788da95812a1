/** Which pages get the search script. */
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
