/** The `facebook` library: the Graph API of 2010, at the address that the app's provider has. */
import type { Fetch } from '../../../core/download.ts';
import { excerpt } from '../../../core/words.ts';
import { isNull, toArray, toMap, toText, valueAt, type KrlMap } from '../values.ts';
import { valueIn } from './reply.ts';
import * as tables from './tables.ts';

export interface Paging {
  limit?: number;
  offset?: number;
  /** A date, or words such as `yesterday`, which the service reads. */
  since?: string | number;
  until?: string | number;
  fields?: string | string[];
}

export interface GraphQuery extends Paging {
  /** The user's own by default. */
  id?: string;
  connection?: string;
  type?: string;
}

export interface Facebook {
  /** Shows a notice, whose button opens the service's window. Gives whether the user agreed. */
  authorize: (permissions?: string[], notice?: object) => Promise<boolean>;
  authorized: () => Promise<boolean>;
  /** `page` is a reply's `paging.next` or `paging.previous`. */
  get: (query?: GraphQuery & { page?: string }) => Promise<unknown>;
  search: (query: GraphQuery & { q: string }) => Promise<unknown>;
  ids: (query: Paging & { ids: string | string[] }) => Promise<unknown>;
  metadata: (query?: { id?: string }) => Promise<unknown>;
  /** The picture's address. */
  picture: (query?: { id?: string; type?: 'square' | 'small' | 'large' }) => Promise<string>;
  post: (what: { connection: string; id?: string } & Record<string, unknown>) => Promise<unknown>;
  /** Each is null for a name that it does not know. */
  connections: (type: string) => string[] | null;
  fields: (type: string) => string[] | null;
  writes: (connection: string) => string[] | null;
}

export interface GraphHost {
  /** Absent if the app has not declared the provider. */
  baseURL?: string;
  fetch: Fetch;
  log: (text: string) => void;
  authorize: Facebook['authorize'];
  authorized: Facebook['authorized'];
}

const PAGING = ['limit', 'offset', 'since', 'until', 'fields'];

function need(isGiven: unknown, name: string, what: string): asserts isGiven {
  if (!isGiven) throw new TypeError(`facebook:${name} needs ${what}.`);
}

function formOf(given: KrlMap, names: string[]): string {
  const present = names.filter((name) => !isNull(given[name]));
  const pairs = present.map((name) => [name, toArray(given[name]).map(toText).join()]);
  return new URLSearchParams(pairs).toString();
}

function pathOf({ id }: KrlMap, connection: unknown): string {
  const steps = [toText(id) || 'me', toText(connection)];
  return steps.filter(Boolean).map(encodeURIComponent).join('/');
}

const lookUp =
  (table: Map<string, string[]>) =>
  (name: unknown): string[] | null =>
    table.get(toText(name))?.slice() ?? null;

export function createFacebook({
  baseURL,
  fetch,
  log,
  authorize,
  authorized,
}: GraphHost): Facebook {
  function base(): string {
    if (baseURL) return baseURL;
    throw new TypeError('This app declares no OAuth provider “facebook”.');
  }
  const address = (path: string, query = ''): string => `${base()}/${path}${query && `?${query}`}`;
  const ask = async (url: string, init: RequestInit = {}): Promise<unknown> =>
    valueIn(await fetch(url, init), new URL(url).host);

  return {
    authorized,
    connections: lookUp(tables.connections),
    fields: lookUp(tables.fields),
    writes: lookUp(tables.writes),

    authorize(wanted, notice) {
      base();
      return authorize(
        tables.permissions.filter((one) => toArray(wanted).includes(one)),
        notice,
      );
    },

    async get(given) {
      const query = toMap(given);
      const [page, type, connection] = [query.page, query.type, query.connection].map(toText);
      if (page) {
        need(
          page.startsWith(`${new URL(base()).origin}/`),
          'get',
          'a page from one of its own replies',
        );
        return ask(page);
      }
      if (type && connection && !tables.connections.get(type)?.includes(connection)) {
        log(`facebook:get: “${excerpt(connection)}” is not a connection of “${excerpt(type)}”.`);
      }
      return ask(address(pathOf(query, connection), formOf(query, PAGING)));
    },

    async search(given) {
      const query = toMap(given);
      const connection = query.type === 'home' ? 'home' : query.connection;
      need(toText(query.q), 'search', 'q');
      if (connection)
        return ask(address(pathOf(query, connection), formOf(query, ['q', ...PAGING])));
      need(
        tables.searchTypes.includes(toText(query.type)),
        'search',
        `a type: ${tables.searchTypes.join(', ')}`,
      );
      return ask(address('search', formOf(query, ['q', 'type', ...PAGING])));
    },

    async ids(given) {
      const query = toMap(given);
      need(toArray(query.ids).join(''), 'ids', 'ids');
      return ask(address('', formOf(query, ['ids', ...PAGING])));
    },

    metadata: async (given) => ask(address(pathOf(toMap(given), ''), 'metadata=1')),

    async picture(given) {
      const query = toMap(given);
      need(
        tables.pictureTypes.includes(toText(query.type ?? 'square')),
        'picture',
        `a type: ${tables.pictureTypes.join(', ')}`,
      );
      // The redirect would lead to a host that the app may not contact, so the address is asked for.
      const url = address(
        pathOf(query, 'picture'),
        formOf({ ...query, redirect: false }, ['type', 'redirect']),
      );
      const response = await fetch(url, {});
      const { host } = new URL(url);
      const isImage = response.ok && response.headers.get('content-type')?.startsWith('image/');
      const found = isImage
        ? response.url
        : valueAt(await valueIn(response, host), ['data', 'url']);
      if (typeof found === 'string') return found;
      throw new Error(`${host} sent a malformed reply, with no picture.`);
    },

    async post(given) {
      const what = toMap(given);
      const connection = toText(what.connection);
      const names = tables.writes.get(connection);
      need(names, 'post', `a connection: ${[...tables.writes.keys()].join(', ')}`);
      need(what.id ?? tables.ofProfile.includes(connection), 'post', `an id for ${connection}`);
      return ask(address(pathOf(what, connection)), {
        method: 'POST',
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
        body: formOf(what, names),
      });
    },
  };
}
