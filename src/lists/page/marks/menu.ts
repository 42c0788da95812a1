import { send } from '../../../platform/messages/send.ts';
import { styled } from '../../../search/page/box.ts';
import type { MarkMenu } from '../../marks.ts';
import { panelButton, showPanel } from './layer.ts';
import { showNotice } from './notice.ts';

const GAP = 4;

function placeBeside(panel: HTMLElement, button: HTMLElement): void {
  const [own, beside] = [panel.getBoundingClientRect(), button.getBoundingClientRect()];
  const fitsBelow = beside.bottom + GAP + own.height < innerHeight;
  const top = fitsBelow ? beside.bottom + GAP : beside.top - GAP - own.height;
  panel.style.inset = `${Math.max(GAP, top)}px auto auto ${Math.max(GAP, beside.right - own.width)}px`;
}

export function openMenu(button: HTMLElement, { destination, site, items }: MarkMenu): void {
  const buttons = items.map(({ label, scope, action }, index) => {
    const isNewScope = index > 0 && items[index - 1]?.scope !== scope;
    const css = {
      display: 'block',
      width: '100%',
      'text-align': 'start',
      'margin-top': isNewScope ? '8px' : '0',
    };
    const item = panelButton(label, css, () => {
      panel.hidePopover();
      void send('marks.choose', { destination, scope, action }).then((outcome) => {
        if (!outcome.ok) showNotice({ text: outcome.message });
      });
    });
    item.role = 'menuitem';
    return item;
  });
  const heading = styled('div', { padding: '4px 10px', 'font-weight': '600' }, site);
  const menu = Object.assign(styled('div', {}, heading, ...buttons), {
    role: 'menu',
    ariaLabel: site,
  });
  heading.ariaHidden = 'true';
  const panel = showPanel('auto', {}, menu);
  placeBeside(panel, button);
  buttons[0]?.focus();
  panel.addEventListener('beforetoggle', () => button.focus({ preventScroll: true }));
  menu.addEventListener('keydown', (event) => {
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: (at + 1) % buttons.length, ArrowUp: at - 1, Home: 0, End: -1 }[
      event.key
    ];
    if (next === undefined && event.key !== 'Tab') return;
    event.preventDefault();
    if (next === undefined) panel.hidePopover();
    else buttons.at(next)?.focus();
  });
}
