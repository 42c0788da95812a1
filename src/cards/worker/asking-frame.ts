/** What only a script in the asking tab can find out or do. These run in the extension's world there. */
import browser from 'webextension-polyfill';
import type { ContentSender } from '../../platform/worker/sender.ts';

export async function runIn(tabId: number, frameId: number, func: () => unknown): Promise<unknown> {
  const target = { tabId, frameIds: [frameId] };
  const [first] = await browser.scripting.executeScript({ target, func, injectImmediately: true });
  return first?.result;
}

function useActivation(): boolean {
  if (!navigator.userActivation.isActive) return false;
  // A text field has no picker to show, but asking for it uses up the activation of every frame.
  (
    document.createElementNS('http://www.w3.org/1999/xhtml', 'input') as HTMLInputElement
  ).showPicker();
  return true;
}

/** Uses up the user's click or key press, as opening a pop-up does. False if that has been done already. */
export async function useClick({ tabId }: ContentSender): Promise<boolean> {
  // In the top frame, which every click activates. Where that is closed to extensions, the frame's word stands.
  return (await runIn(tabId, 0, useActivation).catch(() => true)) !== false;
}

function strangerAbove(): string {
  const named = [...((location as Partial<Location>).ancestorOrigins ?? [])];
  try {
    for (let frame: Window = window; frame !== top; frame = frame.parent)
      if (frame.parent.origin !== origin) return frame.parent.origin;
    return '';
  } catch {
    return named.find((one) => one !== origin && one !== 'null') ?? 'another site';
  }
}

/** A site around the asking frame that is not the frame's own, if there is one at any level. */
export async function embedderOf(asker: ContentSender): Promise<string | undefined> {
  const { origin, topOrigin, tabId, frameId } = asker;
  if (origin !== topOrigin) return topOrigin;
  if (frameId === 0) return undefined;
  const found = await runIn(tabId, frameId, strangerAbove).catch(() => undefined);
  if (found === '') return undefined;
  return typeof found === 'string' ? found : 'another site';
}
