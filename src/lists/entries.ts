/**
 * How a row is stored: one string that starts with its key. A site's key has the labels of its host
 * reversed, so that every row covering an address has a key that is a prefix of that address's key.
 *
 *     example.com               com.example.
 *     https://example.com/docs  com.example./docs
 *     +1 305 555 0142           #550142
 *     /a rule/                  ~
 */
import { listColumns, toRowAction, type ListRow } from '../core/list-row.ts';
import { parsePhone, SHORTEST_PHONE, type Phone } from '../core/phone.ts';
import { parseSitePattern } from '../core/site-patterns.ts';

/** Sorts before every character of a key, and never occurs in a field. */
const SEPARATOR = '\0';

/** The key of every row whose site is a rule. Each result is tried against all of them. */
export const RULE_KEY = '~';

export function hostKey(host: string): string {
  return `${host.split('.').reverse().join('.')}.`;
}

/** The last digits are the same with and without a country code. */
export function phoneKey({ digits }: Phone): string {
  return `#${digits.slice(-SHORTEST_PHONE)}`;
}

/** The least string that sorts after every entry with this key. */
export function afterKey(key: string): string {
  return `${key}\x01`;
}

export function keyOf(entry: string): string {
  return entry.slice(0, entry.indexOf(SEPARATOR));
}

/** The action comes last, and only if there is one. */
export function cellsOf(row: ListRow): string[] {
  return [...listColumns.map((column) => row[column]), ...(row.action ? [row.action] : [])];
}

export function rowFrom([
  site = '',
  phone = '',
  note = '',
  link = '',
  color = '',
  last,
]: string[]): ListRow {
  const action = toRowAction(last);
  return { site, phone, note, link, color, ...(action && { action }) };
}

/** A row with both a site and a phone number has an entry under each. */
export function entriesOf(row: ListRow): string[] {
  const keys: string[] = [];
  const site = row.site && parseSitePattern(row.site);
  if (site) {
    const literal = site.subdomains ? '' : (site.path.split('*', 1)[0] ?? '');
    keys.push(hostKey(site.host) + literal);
  } else if (row.site) {
    keys.push(RULE_KEY);
  }
  const phone = row.phone && parsePhone(row.phone);
  if (phone) keys.push(phoneKey(phone));
  return keys.map((key) => [key, ...cellsOf(row)].join(SEPARATOR));
}

/** The row's fields as one text, for searching. */
export function fieldsOf(entry: string): string {
  return entry.slice(entry.indexOf(SEPARATOR));
}

export function rowOf(entry: string): ListRow {
  return rowFrom(entry.split(SEPARATOR).slice(1));
}

/** False for the second entry of a row that has two. */
export function isMainEntry(entry: string): boolean {
  return !entry.startsWith('#') || rowOf(entry).site === '';
}
