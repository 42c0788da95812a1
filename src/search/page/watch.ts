export interface WatchOptions {
  signal?: AbortSignal;
  /** Leave the page alone until it has loaded, rather than until it is parsed. */
  afterLoad?: boolean;
  /** Also scan a page that is still arriving. `scan` must cope with results that are not whole. */
  whileParsing?: boolean;
  /** Only changes in or around these elements count. */
  within?: () => Element[];
}

const PAUSE_MILLISECONDS = 50;

/** Whether any of the changes is inside the container, or brought it in. */
export function touches(records: MutationRecord[], container: Element): boolean {
  return records.some(
    ({ target, addedNodes }) =>
      container.contains(target) || [...addedNodes].some((node) => node.contains(container)),
  );
}

/** Calls `scan` when the page is ready, and again soon after each change to it. */
export function watchPage(
  scan: () => void,
  { signal, afterLoad, whileParsing, within }: WatchOptions = {},
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let started = false;
  let linksSeen = -1;

  const matters = (records: MutationRecord[]): boolean =>
    within?.().some((container) => touches(records, container)) ?? true;

  const observer = new MutationObserver((records) => {
    if (timer !== undefined || !matters(records)) return;
    timer = setTimeout(run, PAUSE_MILLISECONDS);
  });

  function run(): void {
    timer = undefined;
    started = true;
    if (signal?.aborted) return;
    // Not watching while it scans, so that its own drawing causes no further scan.
    observer.disconnect();
    try {
      scan();
    } finally {
      observer.observe(document, { childList: true, subtree: true, attributeFilter: ['href'] });
    }
  }

  /**
   * Looks while the parser waits for the network, which costs the page nothing. An observer would be
   * told of every node that the parser makes, and a look before every frame slows a busy parser.
   */
  function peek(): void {
    if (started || signal?.aborted) return;
    if (document.links.length !== linksSeen) scan();
    linksSeen = document.links.length;
    requestIdleCallback(peek);
  }

  signal?.addEventListener('abort', () => observer.disconnect());
  if (afterLoad && document.readyState !== 'complete') {
    addEventListener('load', run, { once: true });
  } else if (document.readyState === 'loading') {
    // On the window, so that the page's own listeners go first.
    addEventListener('DOMContentLoaded', run, { once: true });
    if (whileParsing) requestAnimationFrame(peek);
  } else {
    run();
  }
}
