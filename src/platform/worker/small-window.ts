/** A window of the extension's own, which no page can cover, restyle, click or read. */
import browser from 'webextension-polyfill';

export interface Size {
  width: number;
  height: number;
}

async function centredOver(
  windowId: number | undefined,
  size: Size,
): Promise<{ left?: number; top?: number }> {
  if (windowId === undefined) return {};
  const { left = 0, top = 0, width = 0, height = 0 } = await browser.windows.get(windowId);
  return {
    left: Math.round(left + Math.max(0, width - size.width) / 2),
    top: Math.round(top + Math.max(0, height - size.height) / 3),
  };
}

export async function openWindowOver(
  path: string,
  size: Size,
  overWindow?: number,
): Promise<number> {
  const options = {
    url: browser.runtime.getURL(path),
    type: 'popup',
    focused: true,
    ...size,
  } as const;
  // The browser refuses a position that is mostly off the screen.
  const { id } = await centredOver(overWindow, size)
    .then((position) => browser.windows.create({ ...options, ...position }))
    .catch(() => browser.windows.create(options));
  return id ?? browser.windows.WINDOW_ID_NONE;
}
