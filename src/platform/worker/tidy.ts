import browser from 'webextension-polyfill';

/** Late enough not to slow whatever woke the worker, and well before it is stopped for idleness. */
const TIDY_AFTER_MILLISECONDS = 10_000;

/** For the housekeeping that follows each start of the worker. */
export function tidyLater(work: () => Promise<unknown>): void {
  setTimeout(() => void work(), TIDY_AFTER_MILLISECONDS);
}

const CATCH_UP_AFTER_MILLISECONDS = 1000;

/** For what pages rely on: at once when the browser or the extension starts, and else soon after the worker does. */
export function catchUp(work: () => void): void {
  browser.runtime.onInstalled.addListener(work);
  browser.runtime.onStartup.addListener(work);
  setTimeout(work, CATCH_UP_AFTER_MILLISECONDS);
}
