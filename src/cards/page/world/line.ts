import { HELLO, READY } from '../page-channel.ts';
import { bare, dispatch, listen, SubmitEvent } from './natives.ts';

/** The element at which the bridge listens. */
export const line = new Image();

/** Whether the bridge left the event uncancelled. */
export function show(target: EventTarget, type: string, submitter: unknown): unknown {
  const init = bare({ submitter: submitter as HTMLElement, cancelable: true });
  return dispatch(target, new SubmitEvent(type, init));
}

export function meetBridge(): void {
  const hello = (): unknown => show(window, HELLO, line);
  if (hello()) listen(window, READY, hello, { once: true });
}
