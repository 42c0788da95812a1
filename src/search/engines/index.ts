import { bing } from './bing.ts';
import { brave } from './brave.ts';
import { duckduckgo } from './duckduckgo.ts';
import { ecosia } from './ecosia.ts';
import type { Engine } from './engine.ts';
import { google } from './google.ts';
import { startpage } from './startpage.ts';
import { yahoo } from './yahoo.ts';

const engines: readonly Engine[] = [google, bing, yahoo, duckduckgo, brave, ecosia, startpage];

export function engineAt(host: string): Engine | undefined {
  return engines.find(({ hosts }) =>
    hosts.some((own) => own === host || (own.startsWith('*') && host.endsWith(own.slice(1)))),
  );
}

export function isResultPage(engine: Engine, { pathname, search }: Location): boolean {
  return engine.resultPath.test(pathname + search);
}

export interface PageFilter {
  matches: string[];
  include_globs?: string[];
}

/** The pages that get the search script, as entries of the manifest. */
export function searchPageFilters(): PageFilter[] {
  const named = engines.filter(({ hostGlobs }) => !hostGlobs);
  const byGlob = ({ hostGlobs, loadPath }: Engine): PageFilter[] =>
    hostGlobs
      ? [
          {
            matches: [`*://*${loadPath}`],
            include_globs: hostGlobs.flatMap((glob) => [`https://${glob}`, `http://${glob}`]),
          },
        ]
      : [];
  return [
    {
      matches: named.flatMap(({ hosts, loadPath }) =>
        hosts.map((host) => `*://${host}${loadPath}`),
      ),
    },
    ...engines.flatMap(byGlob),
  ];
}
