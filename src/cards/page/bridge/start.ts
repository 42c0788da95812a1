import { listen } from '../listen.ts';
import { HELLO, READY } from '../page-channel.ts';
import { answerQuestions, type Answerer } from './answer.ts';

/** A way to ask that needs no call of Cardcase's, such as a link or a form. */
export interface Watcher {
  /** Adds its listeners to the window. It is called again, since `document.open()` erases them. */
  listen: () => void;
  /** `wasErased` says that its listeners have missed whatever began this navigation. */
  navigate?: (event: NavigateEvent, wasErased: boolean) => void;
  /** Gets the element at which the page's world talks to the bridge. */
  meet?: (line: EventTarget) => void;
}

let all: Watcher[];
let watched: Element | undefined;

/** No event tells of `document.open()`, so this is called whenever there is a chance. */
export function keepListening(): void {
  watched = document.documentElement;
  for (const watcher of all) watcher.listen();
}

export function startBridge(answerers: Record<string, Answerer>, watchers: Watcher[]): void {
  all = watchers;
  keepListening();
  // Firefox may lack it. This listener outlasts `document.open()`.
  (window as Partial<Window>).navigation?.addEventListener('navigate', (event) => {
    const wasErased = watched !== document.documentElement;
    keepListening();
    for (const watcher of all) watcher.navigate?.(event, wasErased);
  });
  listen(HELLO, (hello) => {
    const line = (hello as Partial<SubmitEvent>).submitter;
    if (!line) return;
    hello.preventDefault();
    for (const watcher of all) watcher.meet?.(line);
    answerQuestions(line, answerers);
  });
  dispatchEvent(new Event(READY));
}
