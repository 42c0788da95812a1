/** Which rows of a list apply to a result, wherever the rows are kept. */
import {
  NOTES_PER_RESULT,
  type Destination,
  type ListAction,
  type ListRow,
  type Note,
} from '../core/list-row.ts';
import { hostOf, matchesGlob, parseSitePattern, pathOf } from '../core/site-patterns.ts';
import { webUrl } from '../core/urls.ts';
import { hostKey } from './entries.ts';
import type { ListTerms } from './list.ts';
import type { Rule } from './rules/compile.ts';

export type RuleRow = [rule: Rule, row: ListRow];

export interface RowSource {
  /** At least the rows whose keys are prefixes of this key, the longest keys first. */
  covering: (key: string) => AsyncIterable<ListRow>;
  rules: () => Promise<RuleRow[]>;
}

export type MoreRows = Record<
  'phoneRows' | 'ruleRows',
  (list: RowSource, destination: Destination) => Promise<ListRow[]>
>;

export async function fitting(
  rows: AsyncIterable<ListRow>,
  fits: (row: ListRow) => unknown,
): Promise<ListRow[]> {
  const found: ListRow[] = [];
  for await (const row of rows) if (fits(row) && found.push(row) === NOTES_PER_RESULT) break;
  return found;
}

function rowsAt(list: RowSource, host: string, path: string | undefined): Promise<ListRow[]> {
  // A row for /docs/ is meant for /docs too.
  const folder = path === undefined || /\/$|\?/.test(path) ? path : `${path}/`;
  return fitting(list.covering(hostKey(host) + (folder ?? '/')), ({ site }) => {
    const glob = parseSitePattern(site)?.path ?? '';
    const matches = (text?: string): boolean => text !== undefined && matchesGlob(glob, text);
    return glob === '/*' || matches(path) || matches(folder);
  });
}

/** To people, www.example.com and example.com are one site. */
export function hostsOf({ url, domain }: Destination): string[] {
  const address = webUrl(url || `http://${domain}`);
  const host = address && hostOf(address);
  return host ? [host, host.startsWith('www.') ? host.slice(4) : `www.${host}`] : [];
}

function siteRows(list: RowSource, destination: Destination): Promise<ListRow[]>[] {
  const address = webUrl(destination.url);
  return hostsOf(destination).map((host) => rowsAt(list, host, address && pathOf(address)));
}

/** The most specific first. All reads start at once, so a source can join them. */
export async function rowsFor(
  list: RowSource,
  destination: Destination,
  more?: MoreRows,
): Promise<ListRow[]> {
  const reads = [
    more?.phoneRows(list, destination),
    ...siteRows(list, destination),
    more?.ruleRows(list, destination),
  ];
  const rows = (await Promise.all(reads.filter((read) => read !== undefined))).flat();
  return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
}

/** A highlight outlasts an exception, and a row's own action counts before its list's. */
export function notesOf({ name, action: usual, isOwn }: ListTerms, all: ListRow[]): Note[] {
  const isExcepted = all.some(({ action }) => action === 'except');
  const rows = isExcepted ? all.filter(({ action }) => action === 'highlight') : all;
  const deciding = rows.find(({ action }) => action) ?? rows[0];
  return rows.map((row) => ({
    ...{ list: name, text: row.note, link: row.link, color: row.color },
    ...(row === deciding && { action: (row.action as ListAction | undefined) ?? usual, isOwn }),
  }));
}
