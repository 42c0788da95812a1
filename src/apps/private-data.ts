/** In a private window an app reads its stored data, and what it changes is only laid over that. */
import { createQueue } from '../core/queue.ts';
import type { Pair } from '../core/app-file/app-file.ts';
import type { AppData, Attributes } from './app-data.ts';

export interface Overlay {
  set: Pair[];
  deleted: string[];
}

/** By the app's id. */
export interface OverlayStore {
  get: (id: string) => Promise<Overlay | undefined>;
  set: (id: string, overlay: Overlay) => Promise<void>;
}

export type AttributeStore = Pick<AppData, 'get' | 'change'>;

function overlaid(stored: Attributes, overlay: Overlay | undefined): Attributes {
  const attributes = new Map([...structuredClone(stored), ...(overlay?.set ?? [])]);
  for (const name of overlay?.deleted ?? []) attributes.delete(name);
  return attributes;
}

export function openPrivateData(stored: AttributeStore, overlays: OverlayStore): AttributeStore {
  const inTurn = createQueue();
  return {
    get: (id) => inTurn(async () => overlaid(await stored.get(id), await overlays.get(id))),
    change: (id, edit) =>
      inTurn(async () => {
        const lasting = await stored.get(id);
        const attributes = overlaid(lasting, await overlays.get(id));
        edit(attributes);
        await overlays.set(id, {
          set: [...attributes].filter(
            ([name, value]) => JSON.stringify(value) !== JSON.stringify(lasting.get(name)),
          ),
          deleted: [...lasting.keys()].filter((name) => !attributes.has(name)),
        });
      }),
  };
}
