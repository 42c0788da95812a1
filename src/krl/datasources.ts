/** Datasources' replies. Copies are in memory only, since an address may hold a card's values. */
import { limits } from '../core/limits.ts';

export type LoadText = (
  key: string,
  seconds: number,
  get: () => Promise<string>,
) => Promise<string>;

export function createTextCache(now: () => number): LoadText {
  const copies = new Map<string, { text: string; at: number }>();
  const size = (): number =>
    [...copies].reduce((sum, [key, { text }]) => sum + key.length + text.length, 0);
  return async (key, seconds, get) => {
    const copy = copies.get(key);
    if (copy && now() - copy.at < seconds * 1000) return copy.text;
    const text = await get();
    copies.delete(key);
    if (seconds > 0) copies.set(key, { text, at: now() });
    for (const oldest of copies.keys()) {
      if (size() <= limits.replyBytes) break;
      copies.delete(oldest);
    }
    return text;
  };
}
