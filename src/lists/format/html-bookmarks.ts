/** The Netscape bookmark file, which browsers export, and the like from Pocket and Instapaper. */
import { checkCount, limits } from '../../core/limits.ts';
import { bookmarkTable, type Bookmark } from './bookmarks.ts';
import type { ColumnChoices } from './choices.ts';
import { scanHtml } from './html.ts';
import type { ListSource } from './source.ts';
import { openTables } from './tables.ts';

/** The format leaves its elements open, so a text runs until one of these starts or ends. */
const STRUCTURE = new Set(['dt', 'dd', 'dl', 'li', 'ul', 'ol', 'hr', 'h1', 'h2', 'h3']);

export function openHtmlBookmarks(html: string, choices: ColumnChoices): ListSource {
  const bookmarks: Bookmark[] = [];
  const folders: string[] = [];
  let heading = '';
  /** Absent after a heading, since a folder can have a description too. */
  let last: Bookmark | undefined;
  let reading: 'title' | 'description' | 'heading' | undefined;

  scanHtml(html, {
    open(tag, attributes) {
      if (STRUCTURE.has(tag)) reading = tag === 'dd' ? 'description' : undefined;
      if (/^h\d$/.test(tag)) [heading, reading, last] = ['', 'heading', undefined];
      if (/^[duo]l$/.test(tag)) folders.push(heading.trim());
      if (tag === 'br' && last && reading === 'description') last.description += '\n';
      const address = attributes.get('href');
      if (tag !== 'a' || address === undefined || reading === 'description') return;
      const [folder, tags] = [folders.at(-1) ?? '', attributes.get('tags') ?? ''];
      last = { address, title: '', description: '', folder, tags };
      checkCount('A list', bookmarks.push(last), limits.listRows, 'row');
      reading = 'title';
    },
    close(tag) {
      if (/^[duo]l$/.test(tag)) folders.pop();
      if (STRUCTURE.has(tag) || (tag === 'a' && reading === 'title')) reading = undefined;
    },
    text(text) {
      if (reading === 'heading') heading += text;
      else if (reading && last) last[reading] += text;
    },
  });
  return { unit: 'item', ...openTables([bookmarkTable(bookmarks)], choices) };
}
