import { isWhole } from './select.ts';

export interface WatchOptions {
  signal?: AbortSignal;
  /** Leave the page alone until it has loaded, rather than until it is parsed. */
  afterLoad?: boolean;
  /** Scan before new results are painted, even while the page arrives. Its last result may not be whole. */
  beforePaint?: boolean;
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

function bringsLink({ type, addedNodes }: MutationRecord): boolean {
  const hasLink = (node: Node): boolean =>
    node instanceof Element && (node.localName === 'a' || node.querySelector('a') !== null);
  return type === 'attributes' || [...addedNodes].some(hasLink);
}

/** Calls `scan` when the page is ready, and again soon after each change to it. */
export function watchPage(
  scan: () => void,
  { signal, afterLoad, beforePaint, within }: WatchOptions = {},
): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let frame = 0;
  let started = false;
  let linksSeen = 0;
  let wasOpen = false;

  const matters = (records: MutationRecord[]): boolean =>
    within?.().some((container) => touches(records, container)) ?? true;

  const observer = new MutationObserver((records) => {
    if (beforePaint && frame === 0 && records.some(bringsLink)) frame = requestAnimationFrame(run);
    // A tab in the background has no frames.
    if (timer === undefined && matters(records)) timer = setTimeout(run, PAUSE_MILLISECONDS);
  });

  function run(): void {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
    [timer, frame, started] = [undefined, 0, true];
    if (signal?.aborted) return;
    // Not watching while it scans, so that its own drawing causes no further scan.
    observer.disconnect();
    try {
      scan();
    } finally {
      observer.observe(document, { childList: true, subtree: true, attributeFilter: ['href'] });
    }
  }

  /** Before each frame. An observer would be told of every node that the parser makes. */
  function peek(): void {
    if (started || signal?.aborted) return;
    frame = requestAnimationFrame(peek);
    const { length } = document.links;
    const last = document.links[length - 1];
    if (length !== linksSeen || wasOpen) scan();
    // The parser may still be in the last link, whose title makes it a result.
    [linksSeen, wasOpen] = [length, last !== undefined && !isWhole(last)];
  }

  signal?.addEventListener('abort', () => observer.disconnect());
  if (afterLoad && document.readyState !== 'complete') {
    addEventListener('load', run, { once: true });
  } else if (document.readyState === 'loading') {
    // On the window, so that the page's own listeners go first.
    addEventListener('DOMContentLoaded', run, { once: true });
    if (beforePaint) peek();
  } else {
    run();
  }
}
