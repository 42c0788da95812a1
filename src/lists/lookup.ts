import { limits } from '../core/limits.ts';
import type { Destination, ListRow, Note } from '../core/list-row.ts';
import { parsePhone, samePhone } from '../core/phone.ts';
import { hostOf, matchesGlob, parseSitePattern, pathOf } from '../core/site-patterns.ts';
import { webUrl } from '../core/urls.ts';
import { afterKey, hostKey, keyOf, phoneKey, rowOf } from './entries.ts';
import type { ListApp } from './list.ts';
import type { AppStore, ListReader } from './store.ts';

/** The part of `key` that `other` shares, cut back to a whole label if it ends inside the host. */
function sharedPrefix(key: string, other: string): string {
  let length = 0;
  while (length < key.length && key[length] === other[length]) length++;
  const shared = key.slice(0, length);
  return shared.includes('/') ? shared : shared.slice(0, shared.lastIndexOf('.') + 1);
}

/** The entries whose keys are prefixes of `key`, longest first, in a few reads of any list. */
async function* entriesCovering(list: ListReader, key: string): AsyncGenerator<string> {
  let entry = await list.before(afterKey(key));
  while (entry !== undefined) {
    if (key.startsWith(keyOf(entry))) {
      yield entry;
      entry = await list.before(entry);
    } else {
      const shared = sharedPrefix(key, keyOf(entry));
      entry = shared ? await list.before(afterKey(shared)) : undefined;
    }
  }
}

async function entriesAt(
  list: ListReader,
  host: string,
  path: string | undefined,
): Promise<string[]> {
  // A row for /docs/ is meant for /docs too.
  const folder = path === undefined || /\/$|\?/.test(path) ? path : `${path}/`;
  const found: string[] = [];
  for await (const entry of entriesCovering(list, hostKey(host) + (folder ?? '/'))) {
    const glob = parseSitePattern(rowOf(entry).site)?.path ?? '';
    const matches = (text?: string): boolean => text !== undefined && matchesGlob(glob, text);
    if (glob === '/*' || matches(path) || matches(folder)) found.push(entry);
    if (found.length === limits.notesPerResult) break;
  }
  return found;
}

async function siteEntries(list: ListReader, { url, domain }: Destination): Promise<string[]> {
  const address = webUrl(url || `http://${domain}`);
  if (!address) return [];
  const host = hostOf(address);
  const path = url ? pathOf(address) : undefined;
  // To people, www.example.com and example.com are one site.
  const twin = host.startsWith('www.') ? host.slice(4) : `www.${host}`;
  return [...(await entriesAt(list, host, path)), ...(await entriesAt(list, twin, path))];
}

async function phoneEntries(
  list: ListReader,
  { phone: shown = '' }: Destination,
): Promise<string[]> {
  const phone = parsePhone(shown);
  if (!phone) return [];
  const found: string[] = [];
  for await (const entry of entriesCovering(list, phoneKey(phone))) {
    const listed = parsePhone(rowOf(entry).phone);
    if (listed && samePhone(listed, phone)) found.push(entry);
    if (found.length === limits.notesPerResult) break;
  }
  return found;
}

export async function rowsFor(list: ListReader, destination: Destination): Promise<ListRow[]> {
  const entries = [
    ...(await phoneEntries(list, destination)),
    ...(await siteEntries(list, destination)),
  ];
  return [...new Set(entries)].map(rowOf);
}

/** The notes for each destination, from these lists. */
export function notesFor(
  store: AppStore<ListApp>,
  lists: ListApp[],
  destinations: Destination[],
): Promise<Note[][]> {
  const open = store.readLists();
  const readers = lists.map(({ id, name }) => ({ name, reader: open(id) }));
  return Promise.all(
    destinations.map(async (destination) => {
      const notes = new Map<string, Note>();
      for (const { name, reader } of readers) {
        for (const { note: text, link, color } of await rowsFor(reader, destination)) {
          const note = { list: name, text, link, color };
          notes.set(JSON.stringify(note), note);
        }
      }
      return [...notes.values()].slice(0, limits.notesPerResult);
    }),
  );
}
