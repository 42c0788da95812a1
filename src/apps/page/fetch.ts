import { fromBase64, toBase64 } from '../../core/bytes.ts';
import type { Call } from '../boot.ts';
import { responseFrom } from '../../core/download.ts';

function whenAborted(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason as Error));
  });
}

/** The usual `fetch`, made by the worker. As usual, a request that fails gives a `TypeError`. */
export function createFetch(call: Call): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, init);
    const { url, method, headers, signal } = request;
    signal.throwIfAborted();
    const bytes = new Uint8Array(await request.arrayBuffer());
    const sending = call('app.fetch', {
      url,
      method,
      headers: [...headers],
      body: bytes.length > 0 ? toBase64(bytes) : undefined,
    }).catch((cause: unknown) => {
      throw new TypeError((cause as Error).message, { cause });
    });
    const reply = await Promise.race([sending, whenAborted(signal)]);
    return responseFrom(fromBase64(reply.body), reply);
  };
}
