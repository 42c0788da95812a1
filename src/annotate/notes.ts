/** Draws list notes. They are text, in a closed shadow root that the page's scripts cannot open. */
import type { Note } from '../core/list-row.ts';
import { addItem, createBox, styled, type BoxStyle } from './box.ts';
import type { Engine } from './engines/engine.ts';
import type { Result } from './results.ts';

const NAME = 'cardcase';
const ACCENT = '#6366f1';

/** Text takes the page's own colour over a faint tint, which suits light and dark pages alike. */
const style: BoxStyle = {
  outer: {
    font: '13px/18px system-ui, sans-serif',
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

function noteElement({ list, text, link, color }: Note): HTMLElement {
  const accent = CSS.supports('color', color) ? color : ACCENT;
  const label = styled(
    link ? 'a' : 'span',
    { color: 'inherit', 'font-weight': '600' },
    text || list,
  );
  label.dir = 'auto';
  if (label instanceof HTMLAnchorElement) {
    Object.assign(label, { href: link, target: '_blank', rel: 'noreferrer' });
  }
  const chip = styled(
    'div',
    {
      padding: '3px 9px 3px 8px',
      'border-radius': '6px',
      'border-inline-start': `3px solid ${accent}`,
      background: `color-mix(in srgb, ${accent} 15%, transparent)`,
    },
    label,
  );
  chip.title = `From your Cardcase list “${list}”`;
  return chip;
}

/** Puts the notes into the result and gives the element that holds them. */
export function drawNotes({ link, element }: Result, engine: Engine, notes: Note[]): HTMLElement {
  const host = styled('div', { display: 'block', clear: 'both' });
  host.setAttribute('data-cardcase-notes', '');
  const { box, list } = createBox(NAME, style);
  for (const note of notes) addItem(list, NAME, style.item, noteElement(note));
  host.attachShadow({ mode: 'closed' }).append(box);
  // Some engines open a result on a click anywhere in it.
  for (const type of ['click', 'auxclick', 'mousedown', 'mouseup', 'pointerdown', 'pointerup']) {
    host.addEventListener(type, (event) => event.stopPropagation());
  }
  // Never inside the link: Google mirrors its contents, so the notes would be upside down.
  const header = engine.header && link.closest(engine.header);
  if (header && header !== element && element.contains(header)) header.after(host);
  else element.append(host);
  return host;
}
