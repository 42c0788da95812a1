import { readdirSync, readFileSync } from 'node:fs';

function read(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    // The process has just ended.
    return '';
  }
}

/** Resident memory, in MB, of all processes of the browser on this profile. Linux only. */
function browserMegabytes(profile: string): number {
  return readdirSync('/proc')
    .filter(
      (pid) =>
        /^\d+$/.test(pid) && read(`/proc/${pid}/cmdline`).includes(`--user-data-dir=${profile}`),
    )
    .reduce(
      (sum, pid) =>
        sum + Number(/RssAnon:\s+(\d+)/.exec(read(`/proc/${pid}/status`))?.[1] ?? 0) / 1024,
      0,
    );
}

/** How far memory rises above its level at the start, sampled while `work` runs. */
export async function memoryRise(profile: string, work: () => Promise<void>): Promise<number> {
  const start = browserMegabytes(profile);
  let peak = start;
  const sampling = setInterval(() => (peak = Math.max(peak, browserMegabytes(profile))), 100);
  try {
    await work();
  } finally {
    clearInterval(sampling);
  }
  return peak - start;
}
