import { touches } from '../../search/page/watch.ts';

const PAUSE_MILLISECONDS = 100;

/** Calls back soon after a change in or to what `find` gives, but not for the callback's own. */
export function watchDom(find: () => Element[], callback: () => void, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const observer = new MutationObserver((records) => {
    if (timer !== undefined || !find().some((element) => touches(records, element))) return;
    timer = setTimeout(() => {
      timer = undefined;
      if (!signal.aborted) callback();
      observer.takeRecords();
    }, PAUSE_MILLISECONDS);
  });
  if (signal.aborted) return;
  observer.observe(document, { childList: true, characterData: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
}
