import type { Failure } from '../../core/errors.ts';
import type { MessageName, PayloadOf, ReplyOf } from './table.ts';

export type Outcome<Value> = { ok: true; value: Value } | ({ ok: false } & Failure);

/** Never throws. Pages call `chrome` directly, because the polyfill would add 10 kB to each. */
export async function send<Name extends MessageName>(
  name: Name,
  payload: PayloadOf<Name>,
  /** An app's proof of who it is. */
  secret?: string,
): Promise<Outcome<ReplyOf<Name>>> {
  try {
    // There is no reply, and no error either, if the worker stops while an extension page listens too.
    const reply = await chrome.runtime.sendMessage<unknown, Outcome<ReplyOf<Name>> | undefined>({
      name,
      payload,
      secret,
    });
    if (reply) return reply;
  } catch {
    // The same to the caller.
  }
  const message = 'Cardcase was interrupted or updated. Reload this page and try again.';
  return { ok: false, code: 'internal', message };
}

/** False once the extension has been updated or removed under an open page. */
export function isConnected(): boolean {
  return !!(chrome as Partial<typeof chrome>).runtime?.id;
}
