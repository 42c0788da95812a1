/** Highlights, dims and hides results, by styles that are taken back exactly. */
import type { Note } from '../../../core/list-row.ts';
import type { Css } from '../../../search/page/box.ts';
import { colorOf } from '../../../search/page/notes.ts';

const HIGHLIGHT = '#eab308';

/** None of these moves anything, but hiding. */
export function lookOf(note: Note | undefined, showsHidden: boolean): Css | undefined {
  if (note?.action === 'dim') return { opacity: '0.45' };
  if (note?.action === 'hide')
    return showsHidden
      ? { opacity: '0.7', outline: '1px dashed', 'outline-offset': '4px' }
      : { display: 'none' };
  if (note?.action !== 'highlight') return undefined;
  const tint = `color-mix(in srgb, ${colorOf(note, HIGHLIGHT)} 16%, transparent)`;
  // The outline shows where the system forces its own colours.
  return {
    'background-color': tint,
    'box-shadow': `0 0 0 6px ${tint}`,
    outline: '1px solid transparent',
  };
}

/** Gives the function that takes it back. */
export function applyLook(element: Element, look: Css): () => void {
  const { style } = element as HTMLElement;
  const earlier = Object.entries(look).map(([name, value]) => {
    const own = [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
    style.setProperty(name, value, 'important');
    return own;
  });
  return () => earlier.forEach((own) => style.setProperty(...own));
}
