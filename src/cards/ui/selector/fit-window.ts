/** The selector has the zoom of Cardcase's other pages, and its window grows to match. */
import { SELECTOR_SIZE } from '../../selector-size.ts';

/** The part of the screen that is free for windows. The DOM's types lack its corner. */
type Area = Screen & { availLeft?: number; availTop?: number };

async function fit(): Promise<void> {
  const [zoom, own] = await Promise.all([chrome.tabs.getZoom(), chrome.windows.getCurrent()]);
  const { id, type, state, left = 0, top = 0, width = 0, height = 0 } = own;
  if (zoom <= 1 || id === undefined || type !== 'popup' || state !== 'normal') return;
  // Firefox measures the screen in zoomed pixels, and Chromium does not.
  const scale = 'mozInnerScreenX' in window ? zoom : 1;
  const { availLeft = 0, availTop = 0, availWidth, availHeight }: Area = screen;

  /** Along one axis: the new start and length, around the same middle and within the screen. */
  function grown(at: number, length: number, usual: number, from: number, room: number): number[] {
    const wanted = Math.max(length, Math.min(usual * zoom, room * scale));
    const start = Math.min(at - (wanted - length) / 2, (from + room) * scale - wanted);
    return [Math.max(start, from * scale), wanted].map(Math.round);
  }
  const [x, newWidth] = grown(left, width, SELECTOR_SIZE.width, availLeft, availWidth);
  const [y, newHeight] = grown(top, height, SELECTOR_SIZE.height, availTop, availHeight);
  if (newWidth !== width || newHeight !== height)
    await chrome.windows.update(id, { left: x, top: y, width: newWidth, height: newHeight });
}

export function fitWindowToZoom(): void {
  const run = (): void => void fit().catch(console.warn);
  chrome.tabs.onZoomChange.addListener(run);
  run();
}
