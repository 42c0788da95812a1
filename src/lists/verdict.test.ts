import { expect, test } from 'vitest';
import type { ListAction, RowAction } from '../core/list-row.ts';
import { notesOf } from './match.ts';
import { decidingNote } from './verdict.ts';

/** A list as its own action and those of its matching rows, the most specific first. `-` is none. */
function verdict(...lists: string[]) {
  const notes = lists.flatMap((text) => {
    const [usual, ...own] = text
      .replace('mine ', '')
      .split(/:? /)
      .map((word) => (word === '-' ? undefined : word));
    const rows = own.map((action) => ({
      site: '',
      phone: '',
      note: '',
      link: '',
      color: '',
      action: action as RowAction,
    }));
    return notesOf(
      { name: text, action: usual as ListAction, isOwn: text.startsWith('mine') },
      rows,
    );
  });
  return [notes.length, decidingNote(notes)?.action];
}

test.each([
  [['-: -'], 1, undefined],
  [['hide: - -'], 2, 'hide'],
  [['hide: - dim'], 2, 'dim'],
  [['hide: note -'], 2, undefined],
  [['hide: except -'], 0, undefined],
  [['hide: except highlight -'], 1, 'highlight'],
  [['-: except', 'hide: -'], 1, 'hide'],
  [['dim: -', 'hide: -'], 2, 'hide'],
  [['hide: -', '-: highlight'], 2, 'highlight'],
  [['-: highlight', 'mine -: hide'], 2, 'hide'],
  [['hide: -', 'mine -: -'], 2, 'hide'],
])('%j give %i notes and the action %s', (lists, amount, action) => {
  expect(verdict(...lists)).toEqual([amount, action]);
});
