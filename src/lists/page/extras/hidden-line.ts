/** The line that says how many results are hidden, and shows them again. */
import { styled } from '../../../search/page/box.ts';
import { PLAIN_BUTTON, PLAIN_TEXT } from '../../../search/page/notes.ts';
import type { Result } from '../../../search/page/result.ts';

export const LINE_ATTRIBUTE = 'data-cardcase-hidden';

export interface HiddenLine {
  host: HTMLElement;
  show: (hidden: Result[], areShown: boolean) => void;
}

export function createHiddenLine(toggle: () => void): HiddenLine {
  const host = styled('div', { display: 'block', clear: 'both' });
  const words = document.createTextNode('');
  const button = styled('button', PLAIN_BUTTON);
  host.setAttribute(LINE_ATTRIBUTE, '');
  host
    .attachShadow({ mode: 'open' })
    .append(styled('div', { ...PLAIN_TEXT, padding: '6px 0 14px' }, words, button));
  button.addEventListener('click', (event) => {
    event.stopPropagation();
    event.preventDefault();
    toggle();
  });
  return {
    host,
    show(hidden, areShown) {
      // In the place of a hidden result, where it moves nothing that the user has seen.
      const first = hidden.find(({ kind }) => kind === 'organic') ?? hidden[0];
      if (!first) {
        host.remove();
        return;
      }
      const amount = hidden.length === 1 ? '1 result is' : `${hidden.length} results are`;
      words.data = `${amount} ${areShown ? 'usually ' : ''}hidden by your Cardcase lists. `;
      button.textContent = areShown ? 'Hide again' : 'Show';
      if (host.nextSibling !== first.frame) first.frame.before(host);
    },
  };
}
