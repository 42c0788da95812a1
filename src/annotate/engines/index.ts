import { bing } from './bing.ts';
import type { Engine } from './engine.ts';
import { google } from './google.ts';
import { yahoo } from './yahoo.ts';

export const engines: readonly Engine[] = [google, bing, yahoo];

export function engineAt(host: string): Engine | undefined {
  return engines.find(({ hosts }) =>
    hosts.some((own) => (own.startsWith('*.') ? `.${host}`.endsWith(own.slice(1)) : own === host)),
  );
}

/** The match patterns of the pages that get the search script. */
export function searchPagePatterns(): string[] {
  return engines.flatMap(({ hosts, loadPath }) => hosts.map((host) => `*://${host}${loadPath}`));
}
