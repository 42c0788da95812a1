import type { Job } from '../../core/job.ts';
import { tellExtensionPages } from './announce.ts';

const REPORT_MILLISECONDS = 100;

const running = new Map<string, AbortController>();

/** Runs long work that a page can watch and cancel. Its reports also keep the worker alive. */
export async function runJob<T>(id: string, work: (job: Job) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let reportedAt = -Infinity;
  running.set(id, controller);
  try {
    return await work({
      signal: controller.signal,
      report(stage, done) {
        if (performance.now() - reportedAt < REPORT_MILLISECONDS) return;
        reportedAt = performance.now();
        tellExtensionPages({ event: 'progress', job: id, stage, done });
      },
    });
  } finally {
    running.delete(id);
  }
}

export function cancelJob(id: string): void {
  running.get(id)?.abort();
}
