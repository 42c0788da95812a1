/** Finds the reader for a list's content. The rarer ones are loaded only when they are needed. */
import { looksLikeJson } from '../../core/json.ts';
import type { DecodedText } from '../../core/text.ts';
import { hasCodeMark, refuseCode, refusePasswords } from '../../platform/unwanted.ts';
import type { ColumnChoices } from './choices.ts';
import { checkNotCode, firstLines } from './first-lines.ts';
import { openLines } from './lines.ts';
import { holdsPasswords } from './passwords.ts';
import type { Sheet } from './sheets/sheet.ts';
import { BOOKMARK_FILE } from './signs.ts';
import type { ListSource } from './source.ts';
import { syntaxOf } from './syntax.ts';
import { tableIn } from './table.ts';
import { openTables } from './tables.ts';

export type ListContent = DecodedText | { sheets: Sheet[]; codePage?: undefined };

/** Every list comes through here, from a file or an address, so this is where other things are refused. */
export async function openSource(
  content: ListContent,
  choices: ColumnChoices,
): Promise<ListSource> {
  if ('sheets' in content)
    return (await import('./sheets/open.ts')).openSheets(content.sheets, choices);
  // Text copied from a chat or a Markdown page comes in a code fence.
  const fenced = /^\s*```/.test(content.text);
  const text = fenced ? content.text.replace(/^[ \t]*```.*$/gm, '') : content.text;
  if (BOOKMARK_FILE.test(text.slice(0, 4096))) {
    return (await import('./html-bookmarks.ts')).openHtmlBookmarks(text, choices);
  }
  if (hasCodeMark(text)) refuseCode();
  const isJson = looksLikeJson(text);
  if (holdsPasswords(text, isJson)) refusePasswords();
  if (isJson) return (await import('./json.ts')).openJson(text, choices);

  const table = tableIn(text);
  if (!table || table.header.length < 2) {
    const lines = firstLines(text);
    const syntax = syntaxOf(text, lines);
    if (syntax === 'plain') checkNotCode(lines);
    if (!table || syntax !== 'plain') return openLines(text, syntax);
  }
  return { unit: 'line', ...openTables([table], choices) };
}
