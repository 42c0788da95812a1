/** Says what has just changed, with Undo. It names a site or a page, and never quotes a note. */
import { send } from '../../../platform/messages/send.ts';
import { styled } from '../../../search/page/box.ts';
import type { MarkNotice } from '../../marks.ts';
import { panelButton, showPanel } from './layer.ts';

const SHOWN_MILLISECONDS = 12_000;

let shown: HTMLElement | undefined;

export function showNotice({ text, undoId }: MarkNotice): void {
  function close(): void {
    if (panel.isConnected) panel.hidePopover();
  }
  async function undo(id: string): Promise<void> {
    const outcome = await send('marks.undo', { id });
    showNotice({ text: outcome.ok ? 'Undone.' : outcome.message });
  }
  const steady = { 'font-weight': '600', 'white-space': 'nowrap' };
  const undoButton = undoId && panelButton('Undo', steady, () => void undo(undoId));
  const closeButton = Object.assign(panelButton('×', steady, close), { ariaLabel: 'Close' });
  const words = Object.assign(styled('span', { padding: '6px 10px' }, text), { role: 'alert' });
  const row = styled(
    'div',
    { display: 'flex', 'align-items': 'center' },
    words,
    undoButton ?? '',
    closeButton,
  );
  if (shown?.isConnected) shown.hidePopover();
  const panel = (shown = showPanel('manual', { inset: 'auto auto 24px 24px' }, row));
  // The result that had the focus may be gone, and Undo would be many key presses away.
  if (undoButton) undoButton.focus({ preventScroll: true });
  panel.addEventListener('keydown', ({ key }) => key === 'Escape' && close());
  const timer = setInterval(() => {
    if (panel.matches(':hover, :has(:focus-visible)')) return;
    clearInterval(timer);
    close();
  }, SHOWN_MILLISECONDS);
}
