import { isConnected } from '../../../platform/messages/send.ts';

/** The browser leaves this window open when the extension is reloaded or turned off, which ends its request. */
export function closeWhenOrphaned(): void {
  setInterval(() => {
    if (!isConnected()) close();
  }, 500);
}
