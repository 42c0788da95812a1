/** The Digital Credentials API. A call that is not OpenID4VP goes to the browser at once. */
import { ask } from './ask.ts';
import { wrap } from './wrap.ts';

interface Options {
  digital?: { requests?: { protocol?: string }[] };
  signal?: AbortSignal;
}

interface Globals {
  CredentialsContainer?: { prototype: object };
  DigitalCredential?: { prototype: object };
}

const globals = window as Globals;
const isOurs = (protocol = ''): boolean => /^openid4vp-v1-(un)?signed$/.test(protocol);

async function get({ digital, signal }: Options, native: () => unknown): Promise<unknown> {
  const released = await ask({ requests: digital?.requests }, signal);
  if ('protocol' in released) {
    // Its own members, since the inherited getters work only on the browser's objects.
    const credential = { ...released, id: '', type: 'digital', toJSON: () => released };
    return Object.setPrototypeOf(credential, globals.DigitalCredential?.prototype ?? null);
  }
  // The browser wants a gesture of its own, and the one that began this may have run out.
  if (!navigator.userActivation.isActive) {
    await new Promise((resolve) =>
      addEventListener('click', resolve, { once: true, capture: true }),
    );
  }
  return native();
}

export function answerDigitalRequests(): void {
  if (!globals.CredentialsContainer) return;
  // Sites look for it before they ask, and Firefox has none.
  globals.DigitalCredential ??= Object.assign(class DigitalCredential extends Credential {}, {
    userAgentAllowsProtocol: isOurs,
  });
  wrap(globals.CredentialsContainer.prototype, 'get', (native, _self, first) => {
    const options = first as Options | undefined;
    const requests = options?.digital?.requests;
    const ours =
      Array.isArray(requests) &&
      requests.some((one?: { protocol?: string }) => isOurs(one?.protocol));
    return options && ours ? get(options, native) : native();
  });
}
