import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch, type Launch, type Session } from '../../demo/browser/launch.ts';

export interface Bench {
  folder: string;
  /** A browser on the profile of this name. */
  start: (name: string, options?: Pick<Launch, 'build' | 'heapMegabytes'>) => Promise<Session>;
}

/** Closes every browser and removes every file afterwards. */
export async function withBench(run: (bench: Bench) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'cardcase-bench-'));
  const sessions: Session[] = [];
  try {
    await run({
      folder,
      async start(name, options) {
        const session = await launch({ profile: join(folder, name), ...options });
        sessions.push(session);
        return session;
      },
    });
  } finally {
    for (const { context } of sessions) await context.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
