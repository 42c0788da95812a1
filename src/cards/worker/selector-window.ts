/** The selector is a window of its own, which no page can cover, restyle or click. */
import browser from 'webextension-polyfill';
import { SELECTOR_SIZE as SIZE } from '../selector-size.ts';

async function centredOver(windowId: number | undefined): Promise<{ left?: number; top?: number }> {
  if (windowId === undefined) return {};
  const { left = 0, top = 0, width = 0, height = 0 } = await browser.windows.get(windowId);
  return {
    left: Math.round(left + Math.max(0, width - SIZE.width) / 2),
    top: Math.round(top + Math.max(0, height - SIZE.height) / 3),
  };
}

export async function openSelector(requestId: string, overWindow?: number): Promise<number> {
  const url = `${browser.runtime.getURL('src/entry/selector/selector.html')}#${requestId}`;
  const options = { url, type: 'popup', focused: true, ...SIZE } as const;
  // The browser refuses a position that is mostly off the screen.
  const { id } = await centredOver(overWindow)
    .then((position) => browser.windows.create({ ...options, ...position }))
    .catch(() => browser.windows.create(options));
  return id ?? browser.windows.WINDOW_ID_NONE;
}

export async function focusSelector(windowId: number): Promise<void> {
  await browser.windows.update(windowId, { focused: true });
}

export async function closeSelector(windowId: number): Promise<void> {
  // It fails if the user has closed the window already.
  await browser.windows.remove(windowId).catch(() => undefined);
}
