export interface WatchOptions {
  signal?: AbortSignal;
  /** Leave the page alone until it has loaded, rather than until it is parsed. */
  afterLoad?: boolean;
  /** Only changes in or around these elements count. */
  within?: () => Element[];
}

const PAUSE_MILLISECONDS = 50;

/** Calls `scan` when the page is ready, and again soon after each change to it. */
export function watchPage(
  scan: () => void,
  { signal, afterLoad, within }: WatchOptions = {},
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function matters(records: MutationRecord[]): boolean {
    const touches = (container: Element): boolean =>
      records.some(
        ({ target, addedNodes }) =>
          container.contains(target) || [...addedNodes].some((node) => node.contains(container)),
      );
    return within?.().some(touches) ?? true;
  }

  const observer = new MutationObserver((records) => {
    if (timer !== undefined || !matters(records)) return;
    timer = setTimeout(run, PAUSE_MILLISECONDS);
  });

  function run(): void {
    timer = undefined;
    if (signal?.aborted) return;
    // Not watching while it scans, so that its own drawing causes no further scan.
    observer.disconnect();
    try {
      scan();
    } finally {
      observer.observe(document, { childList: true, subtree: true, attributeFilter: ['href'] });
    }
  }

  signal?.addEventListener('abort', () => observer.disconnect());
  if (afterLoad && document.readyState !== 'complete')
    addEventListener('load', run, { once: true });
  else if (document.readyState === 'loading')
    document.addEventListener('readystatechange', run, { once: true });
  else run();
}
