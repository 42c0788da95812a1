/** Draws list notes, in a closed shadow root that the page's scripts cannot open. */
import type { Note } from '../../core/list-row.ts';
import { addItem, createBox, styled, type BoxStyle, type Css } from './box.ts';
import { CLAMPED, FOLDED, offerUnfolding } from './fold.ts';
import type { Engine } from '../engine.ts';
import { placeNotes } from './place.ts';
import type { Result } from './result.ts';
import type { sanitize } from './sanitize.ts';

export const NOTES_ATTRIBUTE = 'data-cardcase-notes';

const NAME = 'cardcase';
const ACCENT = '#6366f1';

/** Near black or near white, whichever the page's own text is closer to. */
export const PLAIN_TEXT: Css = {
  font: '13px/18px system-ui, sans-serif',
  color: 'oklch(from currentcolor clamp(0.25, (l - 0.63) * 1000, 0.94) 0 0)',
};

export const PLAIN_BUTTON: Css = {
  font: 'inherit',
  color: 'inherit',
  background: 'none',
  border: '0',
  padding: '0',
  cursor: 'pointer',
  'text-decoration': 'underline',
};

const style: BoxStyle = {
  outer: {
    ...PLAIN_TEXT,
    'font-weight': '600',
    'text-align': 'start',
    'white-space': 'pre-line',
    'overflow-wrap': 'anywhere',
    cursor: 'default',
    // A script that selects the whole page could otherwise read the notes from the selection.
    'user-select': 'none',
    '-webkit-user-modify': 'read-only',
  },
  inner: { padding: '4px 0', display: 'flex', 'align-items': 'start' },
  list: {
    ...FOLDED,
    'min-width': '0',
    display: 'flex',
    'flex-wrap': 'wrap',
    gap: '4px',
    margin: '0',
    padding: '0',
  },
  item: { display: 'block', 'max-width': '100%' },
};

function contentOf({ list, text, link, service }: Note, clean?: typeof sanitize): Node | string {
  if (service) return clean?.(text, service) ?? list;
  // The index can be written from a page's process, so its links are checked again.
  if (!/^https?:/i.test(link)) return text || list;
  return Object.assign(styled('a', {}, text || list), {
    href: link,
    target: '_blank',
    rel: 'noreferrer',
  });
}

export function colorOf({ color }: Note, usual: string): string {
  return color && CSS.supports('color', color) ? color : usual;
}

function noteElement(note: Note, text: HTMLElement): HTMLElement {
  const accent = colorOf(note, ACCENT);
  const chip = styled(
    'div',
    {
      padding: '3px 9px 3px 8px',
      'border-radius': '6px',
      'border-inline-start': `3px solid ${accent}`,
      background: `color-mix(in srgb, ${accent} 15%, transparent)`,
    },
    text,
  );
  chip.title = `From your Cardcase list “${note.list}”`;
  for (const link of chip.querySelectorAll('a')) link.style.color = 'inherit';
  return chip;
}

/** Some engines open a result on a click anywhere in it, and some wrap all of it in a link. */
export function keepClicks(box: Element): void {
  for (const type of ['click', 'auxclick', 'mousedown', 'mouseup', 'pointerdown', 'pointerup']) {
    box.addEventListener(type, (event) => {
      event.stopPropagation();
      if (type.endsWith('click') && !(event.target as Element).closest('a[href]'))
        event.preventDefault();
    });
  }
}

/** Puts the notes into the result and gives the element that holds them. `clean` is for a service's. */
export function drawNotes(
  result: Result,
  engine: Engine,
  notes: Note[],
  clean?: typeof sanitize,
): HTMLElement {
  const host = styled('div', { display: 'block', clear: 'both' });
  host.setAttribute(NOTES_ATTRIBUTE, '');
  const { box, list } = createBox(NAME, style);
  const texts = notes.map((note) => {
    const text = styled('div', { ...CLAMPED, 'unicode-bidi': 'plaintext' }, contentOf(note, clean));
    addItem(list, NAME, style.item, noteElement(note, text));
    return text;
  });
  offerUnfolding(list, texts, PLAIN_BUTTON);
  keepClicks(box);
  host.attachShadow({ mode: 'closed' }).append(box);
  placeNotes(host, result, engine);
  return host;
}
