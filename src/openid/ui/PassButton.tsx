import type { VNode } from 'preact';
import type { SelectorView } from '../../cards/channels.ts';
import type { WorkerEvent } from '../../platform/messages/events.ts';
import { ask } from '../../platform/ui/ask.ts';

export function PassButton({ id, asker }: Pick<SelectorView, 'asker'> & { id: string }): VNode {
  async function pass(): Promise<void> {
    // Any message carries this click to the page, which needs a gesture to ask the browser.
    const event: WorkerEvent = { event: 'request.check', ticket: '' };
    await chrome.tabs
      .sendMessage(asker.tabId, event, { frameId: asker.frameId })
      .catch(() => undefined);
    await ask('selector.pass', { id });
  }
  return (
    <button
      class="button quiet"
      title="Passes the request on to the browser"
      onClick={() => void pass()}
    >
      Use another wallet
    </button>
  );
}
