/** A small panel in the top layer, which no style or stacking of the page can cover or clip. */
import { styled, type Css } from '../../../search/page/box.ts';

const PANEL: Css = {
  position: 'fixed',
  margin: '0',
  padding: '6px',
  'max-width': 'min(420px, 90vw)',
  border: '1px solid #8886',
  'border-radius': '10px',
  'box-shadow': '0 6px 24px #0004',
  font: '14px/20px system-ui, sans-serif',
  background: 'Canvas',
  color: 'CanvasText',
  direction: 'ltr',
  'overflow-wrap': 'anywhere',
};

export function panelButton(label: string, css: Css, act: () => void): HTMLButtonElement {
  const plain = {
    font: 'inherit',
    color: 'inherit',
    background: 'none',
    border: '0',
    cursor: 'pointer',
  };
  const button = styled(
    'button',
    { ...plain, padding: '6px 10px', 'border-radius': '6px', ...css },
    label,
  );
  // A page's script can click too.
  button.addEventListener('click', ({ isTrusted }) => isTrusted && act());
  button.addEventListener('pointerenter', () => (button.style.background = '#8883'));
  button.addEventListener('pointerleave', () => (button.style.background = 'none'));
  return button;
}

/** Light text means a dark page, whatever the page says of its colour scheme. */
function schemeOfPage(): string {
  const [red = 0, green = 0, blue = 0] =
    getComputedStyle(document.body)
      .color.match(/[\d.]+/g)
      ?.map(Number) ?? [];
  return red + green + blue > 382 ? 'dark' : 'light';
}

/** It is removed when it closes. An `auto` one closes on Escape and on a click elsewhere. */
export function showPanel(mode: 'auto' | 'manual', css: Css, content: Node): HTMLElement {
  const panel = styled('div', { ...PANEL, 'color-scheme': schemeOfPage(), ...css }, content);
  const host = styled('div', { all: 'initial', position: 'absolute' });
  panel.popover = mode;
  host.attachShadow({ mode: 'open' }).append(panel);
  document.documentElement.append(host);
  panel.showPopover();
  panel.addEventListener('toggle', ({ newState }) => newState === 'closed' && host.remove());
  // Engines have shortcuts of their own, and move the focus to the search box on a key.
  for (const type of ['keydown', 'keyup', 'keypress', 'click'])
    panel.addEventListener(type, (event) => event.stopPropagation());
  return panel;
}
