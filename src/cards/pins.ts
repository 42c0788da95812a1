/** Certificates that the user has pinned to sites. They are in the vault, since they name the sites. */
import type { Unsealed, Vault } from '../store/vault.ts';

/** Origin to certificate, in base64. */
export type Pins = Record<string, string>;

export interface PinStore {
  all: () => Promise<Pins>;
  /** For writing along with something else. */
  staged: (pins: Pins) => Unsealed;
  replace: (pins: Pins) => Promise<void>;
}

export function openPins(vault: Vault): PinStore {
  const stored = vault.collection<{ id: string; pins: Pins }>('pins');
  return {
    all: async () => (await stored.get('all'))?.pins ?? {},
    staged: (pins) => stored.staged({ id: 'all', pins }),
    replace: (pins) => stored.put([{ id: 'all', pins }]),
  };
}
