/** Certificates that the user has pinned to sites. They are in the vault, since they name the sites. */
import { isSameSite } from '../core/same-site.ts';
import type { Unsealed, Vault } from '../platform/vault.ts';

/** Origin to certificate, in base64. */
export type Pins = Record<string, string>;

export interface PinStore {
  all: () => Promise<Pins>;
  /** For writing along with something else. */
  staged: (pins: Pins) => Unsealed;
  replace: (pins: Pins) => Promise<void>;
}

/** Under whichever spelling of the site it was pinned. */
export function pinFor(pins: Pins, origin: string): string | undefined {
  return pins[origin] ?? Object.entries(pins).find(([site]) => isSameSite(site, origin))?.[1];
}

export function openPins(vault: Vault): PinStore {
  const stored = vault.collection<{ id: string; pins: Pins }>('pins');
  return {
    all: async () => (await stored.get('all'))?.pins ?? {},
    staged: (pins) => stored.staged({ id: 'all', pins }),
    replace: (pins) => stored.put([{ id: 'all', pins }]),
  };
}
