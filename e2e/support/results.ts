/** Small result pages in each engine's markup, with its redirect links and an ad. */
import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';
import { showPage } from './pages.ts';

export interface EnginePage {
  url: string;
  result: (destination: string) => string;
  /** Puts results where they belong, after an ad for `https://ads.example.com/`. */
  page: (results: string) => string;
}

const AD = 'https://ads.example.com/';
const SNIPPET =
  '<p>A snippet of some length, such as every organic result has below its title.</p>';

function document(body: string): string {
  return `<!doctype html><meta charset="utf-8"><title>Results</title><body>${body}</body>`;
}

export const enginePages = {
  google: {
    url: 'https://www.google.co.uk/search?q=test',
    result: (to) =>
      `<div class="tF2Cxc"><div class="yuRUbf"><a href="/url?sa=t&url=${encodeURIComponent(to)}"><h3>Title</h3></a></div>${SNIPPET}</div>`,
    page: (results) =>
      document(
        `<div id="tads"><a href="${AD}"><h3>Ad</h3></a></div><div id="rso">${results}</div>`,
      ),
  },
  bing: {
    url: 'https://www.bing.com/search?q=test',
    result: (to) =>
      `<li class="b_algo"><h2><a href="https://www.bing.com/ck/a?!&&p=1&u=a1${Buffer.from(to).toString('base64url')}&ntb=1">Title</a></h2><div class="b_caption">${SNIPPET}</div></li>`,
    page: (results) =>
      document(
        `<ol id="b_results"><li class="b_ad"><h2><a href="${AD}">Ad</a></h2></li>${results}</ol>`,
      ),
  },
  yahoo: {
    url: 'https://uk.search.yahoo.com/search?p=test',
    result: (to) =>
      `<li><div class="dd algo"><div class="compTitle"><a href="https://r.search.yahoo.com/_ylt=A/RV=2/RU=${encodeURIComponent(to)}/RK=2/RS=x-"><h3>Title</h3></a></div>${SNIPPET}</div></li>`,
    page: (results) =>
      document(
        `<div id="web"><ol><li><div class="dd ads"><div><h3><a href="${AD}">Ad</a></h3></div></div></li>${results}</ol></div>`,
      ),
  },
} satisfies Record<string, EnginePage>;

function business(lines: string, extra = ''): string {
  return `<div class="VkpGBb" style="height: 90px"><div><a href="/search?q=place"><div class="rllt__details">${lines}</div></a></div>${extra}</div>`;
}

/** Google's local results: a dentist with a phone and a site, a café with neither, and an ad. */
export const LOCAL_PACK =
  business(
    '<div>Dentist</div><div>9.00-17.00 · (305) 555-0142</div>',
    '<a href="https://maps.google.com/dir">Directions</a><a href="https://dentist.example/">Website</a>',
  ) +
  business('<div>Café</div><div>4.5 (1,203) · 12 Main St</div>') +
  business('<span>Sponsored</span><div>Other dentist</div><div>(305) 555-0142</div>');

export function resultsPage({ page, result }: EnginePage, destinations: string[]): string {
  return page(destinations.map(result).join(''));
}

export function showResults(
  session: Session,
  engine: EnginePage,
  destinations: string[],
): Promise<Page> {
  return showPage(session, engine.url, resultsPage(engine, destinations));
}
