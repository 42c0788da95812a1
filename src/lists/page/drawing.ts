/** What is drawn on a search page for the lists. */
import type { Note } from '../../core/list-row.ts';
import type { Engine } from '../../search/engine.ts';
import { drawNotes, NOTES_ATTRIBUTE } from '../../search/page/notes.ts';
import type { Result } from '../../search/page/result.ts';
import { distinctNotes } from '../verdict.ts';
import { loadedExtras } from './extras/extras.ts';
import { reconcile, removeCopies, type Made, type Wanted } from './reconcile.ts';

/** `mayAdd` is false while the page would break on elements that it does not know. */
export type Draw = (engine: Engine, noted: [Result, Note[]][], mayAdd: boolean) => void;

export function createDrawing(): Draw {
  const boxes = new Map<Element, Made>();
  return (engine, noted, mayAdd) => {
    const extras = loadedExtras();
    extras?.act(noted, mayAdd);
    if (!mayAdd) return;
    const wanted = noted.map(([result, all]): Wanted => {
      const notes = distinctNotes(all);
      function make(): Omit<Made, 'from'> {
        const host = drawNotes(result, engine, notes, extras?.sanitize);
        return { host, undo: () => host.remove() };
      }
      return [result.anchor, notes, make];
    });
    reconcile(boxes, wanted);
    removeCopies(
      NOTES_ATTRIBUTE,
      [...boxes.values()].map(({ host }) => host),
    );
  };
}
