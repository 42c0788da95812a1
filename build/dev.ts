/**
 * `npm run dev`: builds `dist/chromium` and `dist/unpacked` again on every change. Vite's own watcher
 * would miss the worker, the popup and the scripts in pages, which are builds of their own.
 */
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readdirSync, watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const FOLDERS = ['src', 'public', 'build'];
const ROOT_FILES = ['manifest.json', 'package.json', 'vite.config.ts'];
/** Tests, and what editors leave beside a file. */
const IGNORED = /\.test\.ts$|^\.|~$/;
/** One save, or one checkout, is many events. */
const SETTLE_MS = 100;

function foldersIn(folder: string): string[] {
  const inner = readdirSync(folder, { withFileTypes: true }).filter((one) => one.isDirectory());
  return [folder, ...inner.flatMap(({ name }) => foldersIn(join(folder, name)))];
}

/** Folder by folder: on Linux, a recursive watch loses a file that an editor saves by replacing it. */
async function nextChange(): Promise<void> {
  const changes = new EventEmitter();
  const watchFor = (folder: string, matters: (name: string) => boolean): FSWatcher =>
    watch(folder, (_event, name) => {
      if (name === null || matters(name)) changes.emit('change');
    }).on('error', () => changes.emit('change'));
  const watchers = [
    watchFor('.', (name) => ROOT_FILES.includes(name)),
    ...FOLDERS.flatMap(foldersIn).map((folder) => watchFor(folder, (name) => !IGNORED.test(name))),
  ];
  await once(changes, 'change');
  for (const watcher of watchers) watcher.close();
}

async function build(): Promise<void> {
  const started = performance.now();
  const vite = spawn('vite build --mode chromium', { shell: true, stdio: 'inherit' });
  const [status] = (await once(vite, 'exit')) as [number | null];
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  console.log(
    status === 0
      ? `Built dist/chromium and dist/unpacked in ${seconds} s. Press Reload in chrome://extensions.`
      : 'The build failed. It runs again on the next change.',
  );
}

for (;;) {
  // Watching starts first, so that a change during the build leads to another.
  await Promise.all([nextChange(), build()]);
  await setTimeout(SETTLE_MS);
}
