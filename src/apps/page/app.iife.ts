/** Goes into an app's world ahead of the call that starts the app. It may be injected again. */
import { createHost, type Host } from './host.ts';
import { callAs, hasOwnWorld } from './app-messages.ts';
import { isConnected } from '../../platform/messages/send.ts';

const STARTED = 'cardcase:app-started';

const refusal: Pick<Host, 'start'> = {
  start: ({ name }) => console.warn(`Cardcase did not run “${name}”: a page can have ten apps.`),
};

function ownHost(): Host {
  const host = createHost(callAs);
  // An update of the extension leaves its old worlds behind, cut off. Their apps give way to the new.
  dispatchEvent(new Event(STARTED));
  addEventListener(STARTED, () => {
    if (!hasOwnWorld() || !isConnected()) host.stop();
  });
  return host;
}

// A host stays for the life of the page. Not `globalThis.cardcaseApp`: an element's id could pass for it.
if (Object.getOwnPropertyDescriptor(globalThis, 'cardcaseApp')?.configurable ?? true) {
  const own = hasOwnWorld();
  const value = Object.freeze(own ? ownHost() : refusal);
  Object.defineProperty(globalThis, 'cardcaseApp', { value, configurable: !own });
}
