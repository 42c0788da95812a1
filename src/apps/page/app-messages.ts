import type { Call } from '../boot.ts';
import { CardcaseError } from '../../core/errors.ts';
import { send } from '../../platform/messages/send.ts';

/**
 * Only an app's own world can send messages. A page has ten such worlds at most, and the browser
 * puts any further script in a shared one, where an app must not run.
 */
export function hasOwnWorld(): boolean {
  const { chrome } = globalThis as { chrome?: { runtime?: { sendMessage?: unknown } } };
  return chrome?.runtime?.sendMessage !== undefined;
}

export function callAs(secret: string): Call {
  return async (name, payload) => {
    const outcome = await send(name, payload, secret);
    if (!outcome.ok) throw new CardcaseError(outcome.code, outcome.message);
    return outcome.value;
  };
}
