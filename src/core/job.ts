export type Stage = 'downloading' | 'reading' | 'saving';

/** What long work needs from whoever started it. */
export interface Job {
  signal: AbortSignal;
  /** `done` runs from 0 to 1 within each stage. */
  report: (stage: Stage, done: number) => void;
}

/** For work that nobody watches or cancels. */
export const unattended: Job = { signal: new AbortController().signal, report: () => undefined };

/** Lets other messages be answered in the middle of long work, and stops if it was cancelled. */
export async function breathe({ signal }: Job): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  signal.throwIfAborted();
}

/** Waits, and stops at once if the work is cancelled. */
export async function pause({ signal }: Job, seconds: number): Promise<void> {
  signal.throwIfAborted();
  await new Promise<void>((resolve) => {
    const timer = setTimeout(end, seconds * 1000);
    function end(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    }
    signal.addEventListener('abort', end);
  });
  signal.throwIfAborted();
}
