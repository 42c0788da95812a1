/** How the page's world talks to the bridge, in the extension's. */
import type { Released } from '../messages/events.ts';

/** The options of `navigator.cardcase.request`, or the requests of `navigator.credentials.get`. */
export type Question = { options: unknown } | { requests: unknown };

export type Answer =
  { result: Released } | { error: 'TypeError' | 'NotAllowedError'; message: string };

interface Channel {
  'cardcase:question': Question & { call: number };
  'cardcase:answer': Answer & { call: number };
  'cardcase:abort': { call: number };
}

/** Fired at a form whose `submit()` is called. The bridge cancels it if the form wants a card first. */
export const SUBMIT = 'cardcase:submit';

/** Details are JSON text, since Firefox lets no object cross between the worlds. */
export function post<Type extends keyof Channel>(type: Type, detail: Channel[Type]): void {
  dispatchEvent(new CustomEvent(type, { detail: JSON.stringify(detail) }));
}

export function listen<Type extends keyof Channel>(
  type: Type,
  listener: (detail: Channel[Type]) => void,
  signal?: AbortSignal,
): void {
  const receive = (event: Event): void =>
    listener(JSON.parse((event as CustomEvent<string>).detail) as Channel[Type]);
  addEventListener(type, receive, { signal });
}
