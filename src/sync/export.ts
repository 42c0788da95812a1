import type { Entry } from '../cards/entry.ts';
import { portable } from '../cards/portable.ts';
import { versionsOf } from '../cards/versions.ts';
import { CardcaseError, toFailure } from '../core/errors.ts';
import { readIndex, type Index } from './contents.ts';
import { sealFile, type FileKey } from './format/sealed-file.ts';
import { eachCollection, type Stores } from './stores.ts';

/** It always lists its versions, which tells it from a file that has only dates. */
async function forFile({ registry }: Stores, entry: Entry): Promise<Entry> {
  return { ...(await portable(registry, entry)), versions: versionsOf(entry) };
}

/** It is better to hear now than on the day that the file is needed. */
function indexLine(stores: Stores, index: Index): Blob {
  const text = JSON.stringify(index);
  try {
    readIndex(stores, text);
  } catch (cause) {
    const message = `No file was made, since it could not have been restored. ${toFailure(cause).message}`;
    throw new CardcaseError('damaged', message, { cause });
  }
  return new Blob([text, '\n']);
}

/** The card and its secret, without its policy, access list or accessed list. */
export async function exportCard(stores: Stores, id: string, passphrase: string): Promise<Blob> {
  const { registry, now } = stores;
  const { card, editedAt, versions } = await forFile(stores, await registry.get(id));
  return sealFile(
    'card',
    indexLine(stores, { createdAt: now(), cards: [{ card, editedAt, versions }] }),
    passphrase,
  );
}

export interface Backup {
  file: Blob;
  /** The time whose state it holds. */
  madeAt: number;
  cardIds: string[];
}

export async function exportBackup(stores: Stores, secret: string | FileKey): Promise<Backup> {
  const { registry, now } = stores;
  const madeAt = now();
  const entries = await Promise.all(
    (await registry.list()).entries.map((entry) => forFile(stores, entry)),
  );
  const members: Record<string, unknown> = {};
  const later: AsyncIterable<unknown>[] = [];
  for (const [, { member, save }] of eachCollection(stores)) {
    const { value, lines } = await save();
    members[member] = value;
    if (lines) later.push(lines);
  }
  const lines = [
    indexLine(stores, {
      createdAt: madeAt,
      hadPassphrase: (await stores.vault.status()).hasPassphrase,
      cards: entries.map(
        ({ card, editedAt, versions, policy, accessList, accessed, deviceOnly }) => ({
          card,
          editedAt,
          versions,
          sharing: { policy, accessList, accessed, deviceOnly },
        }),
      ),
      ...members,
    }),
  ];
  for (const values of later)
    for await (const value of values) lines.push(new Blob([JSON.stringify(value), '\n']));
  const file = await sealFile('backup', new Blob(lines), secret);
  return { file, madeAt, cardIds: entries.map(({ id }) => id) };
}
