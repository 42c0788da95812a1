import { bing } from './bing.ts';
import { brave } from './brave.ts';
import { duckduckgo } from './duckduckgo.ts';
import { ecosia } from './ecosia.ts';
import type { Engine } from './engine.ts';
import { google } from './google.ts';
import { startpage } from './startpage.ts';
import { yahoo } from './yahoo.ts';

export const engines: readonly Engine[] = [
  google,
  bing,
  yahoo,
  duckduckgo,
  brave,
  ecosia,
  startpage,
];

export function engineAt(host: string): Engine | undefined {
  return engines.find(({ hosts }) =>
    hosts.some((own) => (own.startsWith('*.') ? `.${host}`.endsWith(own.slice(1)) : own === host)),
  );
}

export function isResultPage(engine: Engine, { pathname, search }: Location): boolean {
  return engine.resultPath.test(pathname + search);
}

/** The match patterns of the pages that get the search script. */
export function searchPagePatterns(): string[] {
  return engines.flatMap(({ hosts, loadPath }) => hosts.map((host) => `*://${host}${loadPath}`));
}
