/** The browser's own sync storage as a place. A file is kept in base64, in pieces `<name> <number>`. */
import { fromBase64, sha256, toBase64 } from '../../core/bytes.ts';
import { CardcaseError } from '../../core/errors.ts';
import type { Bytes } from '../format/sync-key.ts';
import { isSyncName } from '../format/sync-names.ts';
import type { Place } from './place.ts';

export interface SyncStorage {
  get: () => Promise<Record<string, unknown>>;
  set: (values: Record<string, string>) => Promise<void>;
  remove: (keys: string[]) => Promise<void>;
}

/** Chromium and Firefox both allow 102,400 bytes in all, and 8,192 for a key with its value. */
const QUOTA_BYTES = 102_400;
const PIECE_CHARS = 8000;
/** For the keys of the new pieces and of the emptied ones. */
const KEYS_BYTES = 2000;
/** A device leaves the rest of the free room, so that the others can still send their edits. */
const SHARE = 0.8;

function nameIn(key: string): string {
  return key.split(' ', 1)[0] ?? '';
}

function textOf(stored: Record<string, unknown>, name: string): string {
  let text = '';
  for (let at = 0; ; at++) {
    const piece = stored[`${name} ${at}`];
    if (typeof piece !== 'string') return text;
    text += piece;
  }
}

function refused(cause: unknown): never {
  const said = cause instanceof Error ? cause.message : String(cause);
  const [code, message] = said.includes('MAX_WRITE')
    ? (['network', 'has had too many changes for now. Cardcase will try again later'] as const)
    : /quota/i.test(said)
      ? (['storage-full', 'is full. Retire a device, or sync through a WebDAV folder'] as const)
      : (['network', `cannot be used: ${said}`] as const);
  throw new CardcaseError(code, `The browser’s sync storage ${message}.`, { cause });
}

export function browserPlace(storage: SyncStorage): Place {
  const get = (): Promise<Record<string, unknown>> => storage.get().catch(refused);
  const keysOf = async (names: string[]): Promise<string[]> =>
    Object.keys(await get()).filter((key) => names.includes(nameIn(key)));

  async function replace(name: string, bytes: Bytes, old: string[]): Promise<string> {
    const text = toBase64(bytes);
    const values = Object.fromEntries((await keysOf([name, ...old])).map((key) => [key, '']));
    for (let at = 0; at * PIECE_CHARS < text.length; at++)
      values[`${name} ${at}`] = text.slice(at * PIECE_CHARS, (at + 1) * PIECE_CHARS);
    await storage.set(values).catch(refused);
    if (textOf(await get(), name) !== text) refused('it did not keep what was written');
    const emptied = Object.keys(values).filter((key) => values[key] === '');
    if (emptied.length > 0) await storage.remove(emptied).catch(refused);
    return sha256(text);
  }

  return {
    label: 'the browser’s sync storage',
    async list() {
      const stored = await get();
      const names = [...new Set(Object.keys(stored).map(nameIn))].filter(isSyncName);
      return Promise.all(
        names
          .filter((name) => stored[`${name} 0`] !== '')
          .map(async (name) => ({ name, stamp: await sha256(textOf(stored, name)) })),
      );
    },
    async read(name) {
      const text = textOf(await get(), name);
      try {
        return text ? fromBase64(text) : undefined;
      } catch {
        // It is there, and whoever opens it finds it damaged.
        return new Uint8Array();
      }
    },
    write: (name, bytes) => replace(name, bytes, []),
    remove: async (name) => storage.remove(await keysOf([name])).catch(refused),
    small: {
      replace,
      async room(old) {
        let [others, own] = [0, 0];
        for (const [key, value] of Object.entries(await get())) {
          const size = key.length + JSON.stringify(value).length;
          if (old.includes(nameIn(key))) own += size;
          else others += size;
        }
        const free = QUOTA_BYTES - KEYS_BYTES - others;
        // What has fitted before must still fit after the others have taken their share.
        const chars = Math.min(free, Math.max(own, free * SHARE));
        return Math.max(0, Math.floor((chars * 3) / 4));
      },
    },
  };
}

/** For a forgotten passphrase. What is on each device stays. */
export async function clearBrowserPlace(storage: SyncStorage): Promise<void> {
  await storage.remove(Object.keys(await storage.get().catch(refused)).filter(isSyncName));
}
