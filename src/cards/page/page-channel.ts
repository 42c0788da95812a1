/**
 * How the page's world talks to the bridge, in the extension's: by events at an element that is in no
 * document. The page's scripts cannot listen there, and `document.open()` erases no listener there.
 * Details are JSON text, since Firefox lets no object cross between the worlds.
 */
import type { Released } from '../release.ts';

/** At the window, with that element as its `submitter`. The bridge cancels it to say that it heard. */
export const HELLO = 'cardcase:hello';
/** At the window, in case the bridge is the second to start. */
export const READY = 'cardcase:ready';
/** With a form whose `submit()` is called. The bridge cancels it if the form wants a card first. */
export const SUBMIT = 'form';
/** With a `Question`. The `Answer` is an event whose type is the question's `call`. */
export const QUESTION = 'ask';
/** With the `call` that the page has aborted. */
export const ABORT = 'abort';

export interface Question {
  call: number;
  /** Which function the page called. It is also the name of the bridge's `Answerer`. */
  by: string;
  /** The function's options. */
  json?: string;
}

export interface Answer {
  released?: Released;
  /** Why nothing was released. With neither this nor `released`, it is the browser's turn. */
  message?: string;
  isMalformed?: boolean;
}
