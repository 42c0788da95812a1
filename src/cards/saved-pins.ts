/** Pinned certificates in a backup. A pin that is here stays. */
import { addressSchema } from '../core/schemas.ts';
import { parseSaved, type Collections } from '../platform/stored.ts';
import type { PinStore } from './pins.ts';
import * as v from 'valibot';

declare module '../platform/stored.ts' {
  interface StoredChanges {
    /** The sites that gain a pinned certificate. */
    pins: string[];
  }
}

const schema = v.object({ pins: v.optional(v.record(addressSchema, v.string()), {}) });

export function storedPins({ pins }: { pins: PinStore }): Collections['pins'] {
  return {
    member: 'pins',
    label: 'pinned certificates',
    save: async () => ({ value: await pins.all() }),
    read(index) {
      const saved = parseSaved(schema, index).pins;
      return {
        async plan() {
          const own = await pins.all();
          const changes = Object.keys(saved).filter((site) => !Object.hasOwn(own, site));
          return { changes, writes: changes.length > 0 ? [pins.staged({ ...saved, ...own })] : [] };
        },
      };
    },
  };
}
