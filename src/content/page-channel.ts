/** How `navigator.cardcase`, in the page's world, talks to the bridge, in the extension's. */

export interface Question {
  call: number;
  options: unknown;
}

export type Answer = { call: number } & (
  | { result: { token: string; tokenType: string } }
  | { error: 'TypeError' | 'NotAllowedError'; message: string }
);

interface Channel {
  'cardcase:question': Question;
  'cardcase:answer': Answer;
}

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
