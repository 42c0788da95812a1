/** One run of an app's code in a page, from its start until `signal` aborts. */
import $K from 'jquery';
import { createActions } from './classic/actions.ts';
import type { Pair } from '../../core/app-file/app-file.ts';
import type { Kobj } from '../api.ts';
import { createBasics, evaluate } from './basics.ts';
import type { Boot, Call } from '../boot.ts';
import type { Log } from './log.ts';
import { createNotify } from './notify.ts';
import { withParts } from './parts.ts';
import { watchDom } from './watch-dom.ts';

export interface Run {
  call: Call;
  log: Log;
  signal: AbortSignal;
  /** Gets a `navigate` event for each soft navigation during the run. */
  page: EventTarget;
}

/** Timers that end with the run. */
function timersUntil(signal: AbortSignal, log: Log): object {
  const until =
    (start: (task: () => void, delay?: number) => number) =>
    (task: (...given: unknown[]) => unknown, delay?: number, ...given: unknown[]): number => {
      const timer = start(() => {
        if (signal.aborted) clearInterval(timer);
        else guarded(task, log)(...given);
      }, delay);
      return timer;
    };
  return {
    setTimeout: until((task, delay) => window.setTimeout(task, delay)),
    setInterval: until((task, delay) => window.setInterval(task, delay)),
  };
}

/** Logs what a callback throws, or rejects with. */
function guarded<Given extends unknown[]>(
  callback: (...given: Given) => unknown,
  log: Log,
): (...given: Given) => void {
  return (...given) => void new Promise((resolve) => resolve(callback(...given))).catch(log.error);
}

export function runApp(boot: Boot, granted: Pair[], { call, log, signal, page }: Run): void {
  const basics = createBasics(boot, granted, call, log);
  const select = (selector: string, within: Element | Document): Element[] =>
    $K(within).find(selector).get();
  const KOBJ: Kobj = {
    ...basics.KOBJ,
    signal,
    notify: createNotify(signal),
    watchDOM(selector, callback) {
      // Tried now, so that a bad selector throws where it was given.
      select(selector, document);
      watchDom(() => select(selector, document), guarded(callback, log), signal);
    },
    onNavigate(callback) {
      const tell = guarded(callback, log);
      page.addEventListener('navigate', () => tell(new URL(location.href)), { signal });
    },
  };
  const actions = createActions({
    select,
    setData: (element, data) => $K(element).data({ ...data }),
    askService: (service, questions) => call('app.askService', { service, questions }),
    report: log.error,
    signal,
  });
  const own = { ...basics, ...actions, KOBJ, $K, $KOBJ: $K };
  const api = withParts({ program: boot, api: own, call, log, page: own });
  // The world is the app's own, and classic code reaches these through `window` too.
  Object.assign(globalThis, api);
  evaluate(boot.appJS, { ...KOBJ.data, ...timersUntil(signal, log), ...api }).catch(log.error);
}
