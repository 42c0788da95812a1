import { webUrl } from '../../core/urls.ts';
import type { WorkerEvent } from '../../platform/messages/events.ts';
import { engineAt } from '../engine-at.ts';
import type { Engine } from '../engine.ts';
import browser from 'webextension-polyfill';

export async function tellSearchPages(engines: Engine[], event: WorkerEvent): Promise<void> {
  for (const { id, url } of await browser.tabs.query({})) {
    if (id !== undefined && engineAt(engines, webUrl(url)?.hostname ?? '')) {
      // It fails where the page does not listen, which is no fault.
      browser.tabs.sendMessage(id, event, { frameId: 0 }).catch(() => undefined);
    }
  }
}
