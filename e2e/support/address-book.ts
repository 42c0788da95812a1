/** A CardDAV server for unit tests, whose faults the test chooses. */
import { createHash } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { davResponse, multistatus, standIn } from './stand-in.ts';

export interface Asked {
  method: string;
  path: string;
  isListing: boolean;
  /** The files that a REPORT names. */
  files: string[];
  signedIn: boolean;
  /** The sound answer to a PROPFIND or REPORT. */
  responses: string[];
}

export interface AddressBook {
  origin: string;
  /** By file name, within `/home/book/`. */
  contacts: Map<string, string>;
  heard: Asked[];
  /** What it writes before each path. */
  hrefOrigin: string;
  /** Where it says that the user's address books are. */
  home: string;
  weakTags: () => boolean;
  /** Answers in its place, by giving something other than undefined or false. */
  fault?: (asked: Asked, response: ServerResponse) => unknown;
}

export const BOOK = '/home/book/';
const FOLDER = '<resourcetype><collection/></resourcetype>';
const IS_BOOK = '<resourcetype><collection/><C:addressbook/></resourcetype>';

export async function startAddressBook(vcards: string[]): Promise<AddressBook> {
  const contacts = new Map(vcards.map((one, index) => [`${index}.vcf`, one]));
  const book: AddressBook = {
    ...{ origin: '', contacts, heard: [], hrefOrigin: '', home: '/home/' },
    weakTags: () => false,
  };
  const tag = (file: string): string =>
    `"${createHash('md5')
      .update(contacts.get(file) ?? '')
      .digest('hex')}"`;
  const about = (path: string, properties: string): string =>
    davResponse(book.hrefOrigin + path, properties);
  const member = (file: string, more = ''): string =>
    about(BOOK + file, `<getetag>${book.weakTags() ? 'W/' : ''}${tag(file)}</getetag>${more}`);

  function describe(path: string, isListing: boolean): string[] {
    const file = path.slice(BOOK.length);
    if (contacts.has(file)) return [member(file)];
    const members = isListing ? [...contacts.keys()].map((one) => member(one)) : [];
    if (path === BOOK) return [about(BOOK, IS_BOOK), ...members];
    const home = `<C:addressbook-home-set><href>${book.home}</href></C:addressbook-home-set>`;
    if (path === '/dav/') return [about(path, FOLDER + home)];
    return path === '/home/' ? [about(path, FOLDER), about(BOOK, IS_BOOK)] : [];
  }

  book.origin = await standIn(async (request, response) => {
    const { method = '', url: path = '', headers } = request;
    const body = await text(request);
    const files = method === 'REPORT' ? (body.match(/\d+\.vcf/g) ?? []) : [];
    const isListing = method === 'PROPFIND' && headers.depth === '1';
    const responses =
      method === 'REPORT'
        ? files.map((one) =>
            member(one, `<C:address-data>${contacts.get(one) ?? ''}</C:address-data>`),
          )
        : describe(path, isListing);
    const asked = {
      method,
      path,
      isListing,
      files,
      responses,
      signedIn: 'authorization' in headers,
    };
    book.heard.push(asked);
    const file = path.slice(BOOK.length);
    if (book.fault?.(asked, response)) return;
    if (path === '/.well-known/carddav') response.writeHead(301, { location: '/dav/' }).end();
    else if (!asked.signedIn) response.writeHead(401).end();
    else if (responses.length === 0) response.writeHead(404).end();
    else if (method === 'GET') response.end(contacts.get(file));
    else if (method !== 'PUT') response.writeHead(207).end(multistatus(responses));
    else if (book.weakTags() || headers['if-match'] !== tag(file)) response.writeHead(412).end();
    else {
      contacts.set(file, body);
      response.writeHead(204).end();
    }
  });
  return book;
}
