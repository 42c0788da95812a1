/** The kinds of list that are not plain text, by a file's first bytes. */

export const BOOKMARK_FILE =
  /^\s*(<!--[^]*?-->\s*)?(<!DOCTYPE NETSCAPE-Bookmark|<[^]{0,600}<title>(Pocket Export|Instapaper: Export)|(<(META|TITLE|H1)\b.*[\r\n]+){0,4}<DL>\s*<p>)/i;

/** A zip archive from an office program. Only its members tell whether it is a spreadsheet. */
export const OFFICE_FILE =
  /^PK\p{Cc}{2}[^]*(\[Content_Types\]|_rels\/|xl\/|docProps\/|mimetype|META-INF\/manifest|Configurations2\/|content\.xml)/u;

export function isListFile(start: string): boolean {
  return BOOKMARK_FILE.test(start) || OFFICE_FILE.test(start);
}
