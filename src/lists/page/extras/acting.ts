/** Highlights, dims and hides results, and keeps the line about the hidden ones. */
import type { Note } from '../../../core/list-row.ts';
import type { Result } from '../../../search/page/result.ts';
import { decidingNote } from '../../verdict.ts';
import { reconcile, removeCopies, type Made, type Wanted } from '../reconcile.ts';
import { createHiddenLine, LINE_ATTRIBUTE, type HiddenLine } from './hidden-line.ts';
import { applyLook, lookOf } from './looks.ts';

export type Act = (noted: [Result, Note[]][], mayAdd: boolean) => void;

export function createActing(): Act {
  const looks = new Map<Element, Made>();
  let line: HiddenLine | undefined;
  let showsHidden = false;
  let latest: Parameters<Act>;

  function toggle(): void {
    showsHidden = !showsHidden;
    act(...latest);
  }

  const act: Act = (...given) => {
    const [noted, mayAdd] = (latest = given);
    const wanted = noted.flatMap(([{ frame }, notes]): Wanted[] => {
      const look = lookOf(decidingNote(notes), showsHidden);
      return look ? [[frame, look, () => ({ undo: applyLook(frame, look) })]] : [];
    });
    reconcile(looks, wanted);
    if (!mayAdd) return;
    const hidden = noted
      .filter(([, notes]) => decidingNote(notes)?.action === 'hide')
      .map(([result]) => result);
    if (hidden.length > 0) line ??= createHiddenLine(toggle);
    line?.show(hidden, showsHidden);
    removeCopies(LINE_ATTRIBUTE, [line?.host]);
  };
  return act;
}
