/** The documents that describe classic KRL. They are not part of the project, so tests skip without them. */
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../../shared/spec/', import.meta.url));

export const hasSpec = existsSync(ROOT);
export const NO_SPEC = 'skipped: there are no documents at ../shared/spec';

export function specText(file: string): string {
  return hasSpec ? readFileSync(ROOT + file, 'utf8') : '';
}

/** From the first `start` up to the first `end` after it. */
export function between(text: string, start: string, end: string): string {
  const from = text.indexOf(start);
  const to = text.indexOf(end, from + start.length);
  if (from < 0 || to < 0) throw new Error(`The document has no “${start}” … “${end}”.`);
  return text.slice(from, to);
}
