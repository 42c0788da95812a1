/** `npm run build`: the parts of `dist/`, side by side. No part reads another. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';

/** The slowest first. Each has a process, since a build notes its licences in a module. */
const waiting: string[] = [
  'npm run --silent build:sdk',
  'vite build --mode chromium',
  'vite build --mode firefox',
  'vite build --mode cli',
];

async function work(): Promise<void> {
  for (let command = waiting.shift(); command && !process.exitCode; command = waiting.shift()) {
    const child = spawn(command, { shell: true, stdio: 'inherit' });
    const [status] = (await once(child, 'exit')) as [number | null];
    if (status !== 0) process.exitCode = 1;
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
