/** People copy the address of the page that shows a file, and mean the file. */

export interface RawAddress {
  url: URL;
  /** For a file whose address has no name in it. */
  name?: string;
}

/** Each is tried on the host and path together. */
const forges: [page: RegExp, file: string][] = [
  [/^(?:www\.)?github\.com\/([^/]+\/[^/]+)\/(?:blob|raw|blame)\//, 'raw.githubusercontent.com/$1/'],
  [/^gist\.github\.com\/([^/]+\/[\da-f]+)\/?$/, 'gist.githubusercontent.com/$1/raw'],
  [/^(gitlab\.com\/.+?)\/-\/blob\//, '$1/-/raw/'],
  [/^(codeberg\.org\/[^/]+\/[^/]+)\/src\/(branch|tag|commit)\//, '$1/raw/$2/'],
];
const SHEET =
  /^docs\.google\.com\/(?:a\/[^/]+\/)?spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?([\w-]+)(?:\/(?:u\/\d+\/)?(?:edit|view|preview|htmlview|pubhtml|copy)\b.*|\/)?$/;

function sheetAddress(page: URL, id: string, published: boolean): URL {
  const path = published ? `e/${id}/pub?output=csv` : `${id}/export?format=csv`;
  const url = new URL(`https://docs.google.com/spreadsheets/d/${path}`);
  // The fragment follows the tab that is open, and the query may not.
  const fragment = new URLSearchParams(page.hash.slice(1));
  for (const name of ['gid', 'resourcekey']) {
    const value = fragment.get(name) ?? page.searchParams.get(name);
    if (value) url.searchParams.set(name, value);
  }
  return url;
}

/** Nothing if the address is not that of a known kind of page. */
export function rawAddressOf(page: URL): RawAddress | undefined {
  const place = page.host + page.pathname;
  const [, published, id] = SHEET.exec(place) ?? [];
  if (id) return { url: sheetAddress(page, id, !!published), name: 'Google sheet.csv' };
  const forge = forges.find(([pattern]) => pattern.test(place));
  if (!forge) return undefined;
  const url = new URL(`https://${place.replace(...forge)}`);
  return { url, name: url.host.startsWith('gist.') ? 'Gist.txt' : undefined };
}
