/** The quiet button on each result, which opens the menu to note, highlight or hide it. */
import { send } from '../../platform/messages/send.ts';
import { styled } from '../../search/page/box.ts';
import { keepClicks, PLAIN_TEXT } from '../../search/page/notes.ts';
import type { Result } from '../../search/page/result.ts';
import type { MarkParts } from '../mark-parts.ts';
import { removeCopies } from './reconcile.ts';

const ATTRIBUTE = 'data-cardcase-control';
const SIZE = 24;

interface Control {
  host: HTMLElement;
  result: Result;
}

/** The menu is rarely used, so the worker puts it into the page when it is first wanted. */
async function openMenu(button: HTMLElement, { url, domain }: Result): Promise<void> {
  const outcome = await send('marks.menu', { destination: { url, domain } });
  if (outcome.ok) (globalThis as MarkParts).cardcaseMarks?.openMenu(button, outcome.value);
  else button.textContent = outcome.message;
}

function createControl(result: Result): Control {
  const host = styled('div', { position: 'absolute', 'z-index': '2', margin: '0', padding: '0' });
  const control = { host, result };
  const { element, domain } = result;
  const look = {
    ...PLAIN_TEXT,
    'min-width': `${SIZE}px`,
    height: `${SIZE}px`,
    padding: '0',
    opacity: '0',
  };
  const frame = {
    border: '1px solid #8886',
    'border-radius': '6px',
    background: '#8882',
    cursor: 'pointer',
  };
  const button = styled('button', { ...look, ...frame, display: 'block' }, '✎');
  button.ariaLabel = button.title = `Note, highlight or hide ${domain} with Cardcase`;
  button.ariaHasPopup = 'menu';
  host.setAttribute(ATTRIBUTE, '');
  host.attachShadow({ mode: 'open' }).append(button);
  keepClicks(button);
  button.addEventListener(
    'click',
    ({ isTrusted }) => isTrusted && void openMenu(button, control.result),
  );

  /** It is out of the flow, and is moved to the result's far corner only when it is to be seen. */
  function follow({ type }: Event): void {
    const isWanted = /enter|in$/.test(type) || host.matches(':focus-within');
    button.style.opacity = isWanted ? '1' : '0';
    if (!isWanted) return;
    host.style.translate = '';
    const [own, card] = [host.getBoundingClientRect(), element.getBoundingClientRect()];
    const across = element.matches(':dir(rtl)') ? card.left - own.left : card.right - own.right;
    host.style.translate = `${across}px ${card.top - own.top}px`;
  }
  for (const type of ['pointerenter', 'pointerleave', 'focusin', 'focusout'])
    element.addEventListener(type, follow);
  element.append(host);
  if (element.matches(':hover, :focus-within')) follow(new Event('pointerenter'));
  return control;
}

/** Gives the function that keeps one on each of the page's results. */
export function keepControls(): (results: Result[]) => void {
  const controls = new WeakMap<Element, Control>();
  return (results) => {
    const own: Element[] = [];
    for (const result of results.filter(({ domain }) => domain)) {
      const old = controls.get(result.element);
      const fits = old?.host.isConnected && old.result.domain === result.domain;
      const control = old && fits ? Object.assign(old, { result }) : createControl(result);
      controls.set(result.element, control);
      own.push(control.host);
    }
    removeCopies(ATTRIBUTE, own);
  };
}
