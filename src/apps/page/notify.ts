/** `KOBJ.notify`, with the look and defaults that Kynetx gave it. */
import { styled } from '../../search/page/box.ts';
import { parseHtml } from './classic/draw.ts';
import type { Kobj, NotifyOptions } from '../api.ts';

/** Found through the DOM, so that the notices of several apps stack. */
function cornerFor(position: NonNullable<NotifyOptions['position']>): Element {
  const id = `KOBJ_notices_${position}`;
  const [vertical = 'top', horizontal = 'right'] = position.split('-');
  const corner =
    document.getElementById(id) ??
    styled('div', {
      position: 'fixed',
      [vertical]: '0',
      [horizontal]: '0',
      'z-index': '2147483647',
    });
  corner.id = id;
  if (!corner.isConnected) document.body.append(corner);
  return corner;
}

function content(value: unknown): Node {
  return value instanceof Node ? value : parseHtml(String(value));
}

export function createNotify(signal: AbortSignal): Kobj['notify'] {
  return (header, body = '', options = {}) => {
    const { sticky, life = 3000, position = 'top-right', width = 235 } = options;
    const { color = '#fff', background_color = '#222', opacity = 0.85 } = options;
    const button = styled(
      'button',
      { all: 'unset', float: 'right', padding: '0 4px', cursor: 'pointer', outline: 'revert' },
      '×',
    );
    button.ariaLabel = 'Close';
    const notice = styled(
      'div',
      {
        'box-sizing': 'border-box',
        width: typeof width === 'number' ? `${width}px` : width,
        margin: '10px',
        // Notices of different widths line up with their side of the window.
        ...(position.endsWith('right') && { 'margin-left': 'auto' }),
        padding: '10px',
        'border-radius': '8px',
        color,
        'background-color': background_color,
        opacity: String(opacity),
        font: '13px/1.4 system-ui, sans-serif',
        'overflow-wrap': 'anywhere',
        'text-align': 'start',
      },
      button,
      styled('div', { 'font-weight': 'bold' }, content(header)),
      styled('div', {}, content(body)),
    );
    Object.assign(notice, { className: 'KOBJ_notice', role: 'status' });
    for (const link of notice.querySelectorAll('a')) link.style.color ||= 'inherit';

    function close(): void {
      const corner = notice.parentElement;
      notice.remove();
      if (!corner?.firstChild) corner?.remove();
    }

    /** It stays for as long as the user points at it or is in it. */
    function expire(): void {
      if (notice.matches(':hover, :focus-within')) setTimeout(expire, 500);
      else close();
    }

    if (signal.aborted) return close;
    cornerFor(position).append(notice);
    button.addEventListener('click', close);
    signal.addEventListener('abort', close);
    if (!sticky) setTimeout(expire, life);
    return close;
  };
}
