/**
 * What the user has erased for good. Only this makes a missing thing a deletion on other devices.
 * A list can be erased while the vault is locked, so these are hashes, kept with the settings.
 */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { utf8 } from '../core/bytes.ts';
import { createQueue } from '../core/queue.ts';
import type { SettingsStore } from '../platform/settings.ts';
import type { Erasures } from './run/session.ts';

declare module '../platform/settings.ts' {
  interface Settings {
    syncErased?: string[];
  }
}

const inTurn = createQueue();

function hashOf(id: string): string {
  return bytesToHex(sha256(utf8(id)).subarray(0, 12));
}

function change(settings: SettingsStore, edit: (hashes: string[]) => string[]): Promise<void> {
  return inTurn(async () =>
    settings.set('syncErased', edit((await settings.get('syncErased')) ?? [])),
  );
}

/** `erase` does the erasing. No run reads these meanwhile, and so none forgets one too early. */
export function noteErased(
  settings: SettingsStore,
  ids: string[],
  erase: () => Promise<void>,
): Promise<void> {
  return inTurn(async () => {
    const hashes = (await settings.get('syncErased')) ?? [];
    await settings.set('syncErased', [...hashes, ...ids.map(hashOf)]);
    await erase();
  });
}

export function erasuresIn(settings: SettingsStore): Erasures {
  return {
    async read() {
      const hashes = (await inTurn(() => settings.get('syncErased'))) ?? [];
      const all = new Set(hashes);
      return {
        has: (id) => all.size > 0 && all.has(hashOf(id)),
        async forget() {
          if (hashes.length > 0) await change(settings, (now) => now.slice(hashes.length));
        },
      };
    },
  };
}
