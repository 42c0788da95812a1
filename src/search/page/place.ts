import type { Engine } from '../engine.ts';
import { HEADING, type Result } from './result.ts';
import { allIn, around } from './select.ts';

/** A tile has no room to spare, so its notes lie over its picture, on a ground of their own. */
const OVER_TILE =
  'position:absolute;top:4px;left:4px;max-width:85%;max-height:90%;overflow:auto;padding:0 4px;border-radius:8px;background:Canvas;color:CanvasText';

/** A result that is one framed link has its margin inside its element, and notes belong in the frame. */
function headingInFrame({ anchor, element }: Result): Element | undefined {
  if (anchor.textContent.trim() !== element.textContent.trim()) return undefined;
  // Google mirrors some title links and their headings, so notes in there would be upside down.
  return allIn(anchor, HEADING).find((heading) => getComputedStyle(heading).transform === 'none');
}

/** Puts the notes into their result, above any link that is stretched over it. */
export function placeNotes(host: HTMLElement, result: Result, engine: Engine): void {
  const { kind, anchor, element, layout } = result;
  const tile = layout?.tile ?? kind === 'image';
  host.style.cssText += `;z-index:2;${tile ? OVER_TILE : 'position:relative'}`;
  if (tile && getComputedStyle(element).position === 'static') {
    (element as HTMLElement).style.position = 'relative';
  }
  const title = layout
    ? !tile && allIn(element, layout.title ?? HEADING)[0]
    : kind === 'organic' && (around(anchor, engine.header) ?? headingInFrame(result));
  if (title && element.contains(title.parentNode)) title.after(host);
  else ((kind === 'local' ? allIn(element, engine.local?.body)[0] : null) ?? element).append(host);
}
