import type { VNode } from 'preact';
import type { Site } from '../../asking.ts';
import type { View } from '../../channels.ts';

/** The selector is an ordinary window, where a link would put a private site into the history. */
export function PrivacyLink({ url, view }: { url: string; view: View<Site, unknown> }): VNode {
  async function openPrivately(): Promise<void> {
    const { windowId } = await chrome.tabs.get(view.asker.tabId);
    await chrome.tabs.create({ url, windowId });
    await chrome.windows.update(windowId, { focused: true });
  }
  return view.asking.isPrivate ? (
    <button class="link" role="link" onClick={() => void openPrivately().catch(console.warn)}>
      Privacy notice
    </button>
  ) : (
    <a href={url} target="_blank" rel="noreferrer">
      Privacy notice
    </a>
  );
}
