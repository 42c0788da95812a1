/**
 * Keeps an app running in a page exactly while it should. There is one host in each app's world.
 * The worker drives it by injecting calls, since such a world can send messages but not get them.
 */
import { runsOnPage } from '../../core/app-sites.ts';
import { routeAjax } from './ajax.ts';
import type { Boot, Call } from '../boot.ts';
import { createLog } from './log.ts';
import { onAddressChange } from './navigation.ts';
import { runApp } from './run.ts';

export interface Host {
  /** Also for an app that is running, after a change to it or to its switches. */
  start: (boot: Boot) => void;
  /** Runs the app afresh if its card values have changed. */
  refresh: () => void;
  stop: () => void;
  /** Whether it has been started and not stopped, and so follows the address by itself. */
  hasApp: () => boolean;
}

/** Calls back once the DOM is whole, and the page is one that the user is looking at. */
function whenReady(callback: () => void): void {
  const again = (): void => whenReady(callback);
  if ('prerendering' in document && document.prerendering) {
    document.addEventListener('prerenderingchange', again, { once: true });
  } else if (document.readyState === 'loading') {
    // On the window, so that the page's own listeners go first.
    addEventListener('DOMContentLoaded', again, { once: true });
  } else {
    callback();
  }
}

export function createHost(send: (secret: string) => Call): Host {
  let boot: Boot | undefined;
  /** `inputs` are what it was started with, as text. */
  let running: { inputs: string; controller: AbortController } | undefined;
  let turn = 0;
  const page = new EventTarget();
  const call: Call = (name, payload) => send(boot?.secret ?? '')(name, payload);
  const log = createLog(call);

  function end(): void {
    running?.controller.abort();
    running = undefined;
  }

  async function settle(): Promise<void> {
    const [own, current] = [++turn, boot];
    if (!current || !runsOnPage(current, new URL(location.href))) {
      end();
      return;
    }
    const given = current.asksFirst ? await call('app.start', {}) : { granted: [], datasets: [] };
    const inputs = JSON.stringify([current.secret, given.granted]);
    if (own !== turn || running?.inputs === inputs) return;
    end();
    running = { inputs, controller: new AbortController() };
    const { signal } = running.controller;
    const datasets = [...current.datasets, ...given.datasets];
    const run = { call: send(current.secret), log, signal, page };
    runApp({ ...current, datasets }, given.granted, run);
  }

  const refresh = (): void => whenReady(() => void settle().catch(log.error));

  function stop(): void {
    boot = undefined;
    turn++;
    end();
  }

  // In an app’s world this is the confined one.
  routeAjax(() => fetch);
  onAddressChange(() => {
    const stays = running && boot && runsOnPage(boot, new URL(location.href));
    if (stays) page.dispatchEvent(new Event('navigate'));
    else refresh();
  });
  // A page in the back/forward cache misses what the worker injects.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) call('app.wake', {}).catch(stop);
  });
  // The browser gives a world only its own errors, but the page can make such events up.
  addEventListener('error', ({ isTrusted, error }) => {
    if (isTrusted && error) log.error(error);
  });
  addEventListener('unhandledrejection', ({ isTrusted, reason }) => {
    if (isTrusted) log.error(reason);
  });

  return {
    refresh,
    stop,
    hasApp: () => boot !== undefined,
    start(next) {
      boot = next;
      refresh();
    },
  };
}
