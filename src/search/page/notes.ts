/** Draws list notes, in a closed shadow root that the page's scripts cannot open. */
import type { Note } from '../../core/list-row.ts';
import { addItem, createBox, styled, type BoxStyle } from './box.ts';
import type { Engine } from '../engine.ts';
import { placeNotes } from './place.ts';
import type { Result } from './result.ts';
import { sanitize } from './sanitize.ts';

export const NOTES_ATTRIBUTE = 'data-cardcase-notes';

const NAME = 'cardcase';
const ACCENT = '#6366f1';

/** Text is near black or near white, whichever the page's own text is closer to, on a faint tint. */
const style: BoxStyle = {
  outer: {
    font: '600 13px/18px system-ui, sans-serif',
    color: 'oklch(from currentcolor clamp(0.25, (l - 0.63) * 1000, 0.94) 0 0)',
    'text-align': 'start',
    'white-space': 'pre-line',
    'overflow-wrap': 'anywhere',
    cursor: 'default',
    // A script that selects the whole page could otherwise read the notes from the selection.
    'user-select': 'none',
    '-webkit-user-modify': 'read-only',
  },
  inner: { padding: '4px 0' },
  list: { display: 'flex', 'flex-wrap': 'wrap', gap: '4px', margin: '0', padding: '0' },
  item: { display: 'block', 'max-width': '100%' },
};

function contentOf({ list, text, link, service }: Note): Node | string {
  if (service) return sanitize(text, service);
  if (!link) return text || list;
  return Object.assign(styled('a', {}, text || list), {
    href: link,
    target: '_blank',
    rel: 'noreferrer',
  });
}

function noteElement(note: Note): HTMLElement {
  const accent = note.color && CSS.supports('color', note.color) ? note.color : ACCENT;
  const chip = styled(
    'div',
    {
      padding: '3px 9px 3px 8px',
      'border-radius': '6px',
      'border-inline-start': `3px solid ${accent}`,
      background: `color-mix(in srgb, ${accent} 15%, transparent)`,
      'unicode-bidi': 'plaintext',
    },
    contentOf(note),
  );
  chip.title = `From your Cardcase list “${note.list}”`;
  for (const link of chip.querySelectorAll('a')) link.style.color = 'inherit';
  return chip;
}

/** Some engines open a result on a click anywhere in it, and some wrap all of it in a link. */
function keepClicks(box: Element): void {
  for (const type of ['click', 'auxclick', 'mousedown', 'mouseup', 'pointerdown', 'pointerup']) {
    box.addEventListener(type, (event) => {
      event.stopPropagation();
      if (type.endsWith('click') && !(event.target as Element).closest('a[href]'))
        event.preventDefault();
    });
  }
}

/** Puts the notes into the result and gives the element that holds them. */
export function drawNotes(result: Result, engine: Engine, notes: Note[]): HTMLElement {
  const host = styled('div', { display: 'block', clear: 'both' });
  host.setAttribute(NOTES_ATTRIBUTE, '');
  const { box, list } = createBox(NAME, style);
  for (const note of notes) addItem(list, NAME, style.item, noteElement(note));
  keepClicks(box);
  host.attachShadow({ mode: 'closed' }).append(box);
  placeNotes(host, result, engine);
  return host;
}
