/** Late enough not to slow whatever woke the worker, and well before it is stopped for idleness. */
const TIDY_AFTER_MILLISECONDS = 10_000;

/** For the housekeeping that follows each start of the worker. */
export function tidyLater(work: () => Promise<unknown>): void {
  setTimeout(() => void work(), TIDY_AFTER_MILLISECONDS);
}
