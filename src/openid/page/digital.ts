/** The Digital Credentials API. A call that is not for a digital credential goes to the browser. */
import { ABORT } from '../../cards/page/page-channel.ts';
import { ask, post, toJson } from '../../cards/page/world/ask.ts';
import {
  get,
  listen,
  methodOf,
  Promise,
  setPrototypeOf,
  type Callable,
} from '../../cards/page/world/natives.ts';
import { later, then } from '../../cards/page/world/unseen.ts';
import { wrap } from '../../cards/page/world/wrap.ts';
import type { Released } from '../../cards/release.ts';

interface Globals {
  DigitalCredential?: { prototype: object };
}

const throwIfAborted = methodOf(AbortSignal.prototype, 'throwIfAborted');
let credentialPrototype: object;

function getCredential(native: Callable, self: unknown, parameters: unknown[]): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const options = parameters.length ? parameters[0] : undefined;
    const give = (value: unknown): void => later(resolve, null, [value]);
    const follow = (result: unknown): void =>
      later(then, result, [resolve, reject], undefined, () => give(result));
    const pass = (): void => later(native, self, parameters, follow, reject);
    const read = (name: string, done: (value: unknown) => void): void =>
      later(get, null, [options, name], done, pass);

    function answered(released?: Released): void {
      if (!released) {
        pass();
        return;
      }
      // Its own members, since the inherited getters work only on the browser's objects.
      const credential = { ...released, id: '', type: 'digital', toJSON: () => released };
      setPrototypeOf(credential, credentialPrototype);
      give(credential);
    }

    function askUnlessAborted(json: string | undefined, signal: unknown): void {
      const check = (done?: () => void): void => later(throwIfAborted, signal, [], done, reject);
      const start = (): void => {
        const call = ask(json, 'digital', answered, reject);
        if (!signal) return;
        listen(signal, ABORT, () => {
          post(ABORT, call);
          check();
        });
      };
      if (signal) check(start);
      else start();
    }

    read('digital', (digital) => {
      const askFor = (json?: string): void =>
        read('signal', (signal) => askUnlessAborted(json, signal));
      if (digital) toJson(digital, askFor, pass);
      else pass();
    });
  });
}

export function answerDigitalRequests(): void {
  const { credentials } = navigator as Partial<Navigator>;
  if (!credentials) return;
  // Sites look for it before they ask, and Firefox has none.
  credentialPrototype = ((window as Globals).DigitalCredential ??= class DigitalCredential extends (
    Credential
  ) {
    static userAgentAllowsProtocol = (protocol: unknown): boolean =>
      protocol === 'openid4vp-v1-signed' || protocol === 'openid4vp-v1-unsigned';
  }).prototype;
  // A password manager that ran first has put its own `get` in front of the prototype's.
  const owner = Object.hasOwn(credentials, 'get') ? credentials : CredentialsContainer.prototype;
  wrap(owner, 'get', () => getCredential, credentials);
}
