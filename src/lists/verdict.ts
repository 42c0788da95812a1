/** What all lists together make of a result. */
import { NOTES_PER_RESULT, type Note } from '../core/list-row.ts';

export function distinctNotes(all: Note[]): Note[] {
  const byLook = all.map(
    (note) => [[note.list, note.text, note.link, note.color].join('\0'), note] as const,
  );
  return [...new Map(byLook).values()].slice(0, NOTES_PER_RESULT);
}

/** The note whose action is carried out: the user's own, or else by this order. */
export function decidingNote(notes: Note[]): Note | undefined {
  const order = ['highlight', 'hide', 'dim'];
  return (
    notes.find(({ isOwn, action }) => isOwn && action) ??
    order.flatMap((wanted) => notes.filter(({ action }) => action === wanted))[0]
  );
}
