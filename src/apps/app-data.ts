/** The attributes that an app keeps in its own context, and its OAuth grants. They are in the vault. */
import type { Pair } from '../core/app-file/app-file.ts';
import { checkAttributesSize } from '../core/app-file/read.ts';
import { createQueue } from '../core/queue.ts';
import type { Alongside, SealedCollection, Vault } from '../platform/vault.ts';
import type { Grant } from './oauth/grant.ts';

/** A map, since an app may well call an attribute `constructor`. */
export type Attributes = Map<string, unknown>;

export interface AppData {
  get: (id: string) => Promise<Attributes>;
  /** `edit` changes the map in place. */
  change: (
    id: string,
    edit: (attributes: Attributes) => void,
    alongside?: Alongside[],
  ) => Promise<void>;
  /** As a step of a wider change. */
  staged: (id: string, attributes: Attributes) => Alongside;
  /** By the app's id. Apart from the attributes, which the app can read and the user export. */
  grants: SealedCollection<{ id: string; grants: Grant[] }>;
  erase: (id: string) => Promise<void>;
}

interface Stored {
  id: string;
  attributes: Pair[];
}

function checked(id: string, map: Attributes): Stored {
  const attributes = [...map];
  checkAttributesSize(attributes);
  return { id, attributes };
}

/** What is here wins over what comes from a file. */
export function addMissing(attributes: Attributes, brought: Pair[]): void {
  for (const [name, value] of brought) if (!attributes.has(name)) attributes.set(name, value);
}

export function openAppData(vault: Vault): AppData {
  const stored = vault.collection<Stored>('app');
  const grants: AppData['grants'] = vault.collection('oauth');
  const inTurn = createQueue();
  const read = async (id: string): Promise<Attributes> =>
    new Map((await stored.get(id))?.attributes);
  return {
    get: (id) => inTurn(() => read(id)),
    change: (id, edit, alongside) =>
      inTurn(async () => {
        const attributes = await read(id);
        edit(attributes);
        await stored.put([checked(id, attributes)], alongside);
      }),
    staged: (id, attributes) => stored.staged(checked(id, attributes)),
    grants,
    erase: (id) => inTurn(() => grants.delete(id).then(() => stored.delete(id))),
  };
}
