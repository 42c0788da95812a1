import type { Engine } from '../engine.ts';
import { HEADING, type Result } from './result.ts';
import { allIn, around } from './select.ts';

/** A tile has no room to spare, so its notes lie over its picture, on a ground of their own. */
const OVER_TILE =
  'position:absolute;top:4px;left:4px;max-width:85%;max-height:90%;overflow:auto;padding:0 4px;border-radius:8px;background:Canvas;color:CanvasText';

/** Puts the notes into their result, above any link that is stretched over it. */
export function placeNotes(
  host: HTMLElement,
  { kind, anchor, element, layout }: Result,
  engine: Engine,
): void {
  const tile = layout?.tile ?? kind === 'image';
  host.style.cssText += `;position:relative;z-index:2;${tile ? OVER_TILE : ''}`;
  if (tile && getComputedStyle(element).position === 'static') {
    (element as HTMLElement).style.position = 'relative';
  }
  // After the title block, not in it: Google mirrors what is in there.
  let before = kind === 'organic' ? around(anchor, engine.header) : null;
  if (layout) before = tile ? null : allIn(element, layout.title ?? HEADING)[0];
  // A result that is one framed link has its margin inside the element, and notes belong in the frame.
  else if (anchor.textContent.trim() === element.textContent.trim())
    before ??= allIn(anchor, HEADING)[0];
  if (before && before !== element && element.contains(before)) before.after(host);
  else ((kind === 'local' ? allIn(element, engine.local?.body)[0] : null) ?? element).append(host);
}
