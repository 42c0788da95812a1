const PAUSE_MILLISECONDS = 50;

/** Calls `scan` once the page is parsed, and again soon after each change to it. */
export function watchPage(page: Document, scan: () => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const observer = new MutationObserver(() => {
    timer ??= setTimeout(() => {
      timer = undefined;
      scan();
    }, PAUSE_MILLISECONDS);
  });
  const start = (): void => {
    scan();
    observer.observe(page, { childList: true, subtree: true });
  };
  if (page.readyState === 'loading')
    page.addEventListener('readystatechange', start, { once: true });
  else start();
}
