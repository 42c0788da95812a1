/** Bookmarks as a table, and the trees in which Chromium and Firefox keep them. */
import { isRecord } from '../../core/records.ts';
import { fieldsOf, type Columns } from './columns.ts';
import type { RawRow } from './source.ts';
import { SAMPLE_ROWS, type Table } from './tables.ts';

export interface Bookmark {
  address: string;
  title: string;
  description: string;
  folder: string;
  tags: string;
}

const HEADER = ['Address', 'Title', 'Description', 'Folder', 'Tags'];
const KNOWN = { site: 'Address', note: 'Description', title: 'Title', link: '' };

function cellsOf({ address, title, description, folder, tags }: Bookmark): string[] {
  return [address, title, description, folder, tags];
}

export function bookmarkTable(bookmarks: Bookmark[]): Table {
  function* rows(columns: Columns): Generator<RawRow> {
    for (const [index, bookmark] of bookmarks.entries()) {
      const { address, title } = bookmark;
      yield {
        number: index + 1,
        progress: index / bookmarks.length,
        text: title || address,
        fields: fieldsOf(columns, cellsOf(bookmark)),
      };
    }
  }
  return {
    header: HEADER,
    known: KNOWN,
    sample: bookmarks.slice(0, SAMPLE_ROWS).map(cellsOf),
    rows,
  };
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  return typeof value === 'string' ? value : '';
}

/** Firefox once kept a description among a bookmark's annotations. */
function descriptionOf({ description, annos }: Record<string, unknown>): string {
  const notes = Array.isArray(annos) ? annos.filter(isRecord) : [];
  const note = notes.find(({ name }) => name === 'bookmarkProperties/description');
  return textOf(description ?? note?.value);
}

function collect(node: unknown, folder: string, found: Bookmark[]): void {
  if (!isRecord(node)) return;
  const title = textOf(node.title ?? node.name);
  const address = textOf(node.url ?? node.uri);
  if (address) {
    found.push({
      address,
      title,
      description: descriptionOf(node),
      folder,
      tags: textOf(node.tags),
    });
  }
  if (Array.isArray(node.children)) for (const child of node.children) collect(child, title, found);
}

/** Whether every leaf is a bookmark, an empty folder or a separator, so that none would be lost. */
function isTree(node: unknown): boolean {
  if (!isRecord(node)) return false;
  if (Array.isArray(node.children)) return node.children.every(isTree);
  return (
    typeof (node.url ?? node.uri) === 'string' ||
    /folder|container|separator/.test(textOf(node.type))
  );
}

/** Nothing if the document is not a tree of bookmarks. */
export function bookmarksInJson(document: object): Bookmark[] | undefined {
  const top: unknown[] = Array.isArray(document) ? document : [document];
  const roots =
    isRecord(document) && isRecord(document.roots)
      ? Object.values(document.roots).filter(isRecord)
      : top;
  const isFolder = (node: unknown): boolean => isRecord(node) && Array.isArray(node.children);
  if (!roots.some(isFolder) || !roots.every(isTree)) return undefined;
  const found: Bookmark[] = [];
  for (const root of roots) collect(root, '', found);
  return found;
}
