import { portable } from '../cards/portable.ts';
import type { Providers } from '../cards/providers.ts';
import { CardcaseError, toFailure } from '../core/errors.ts';
import { listColumns } from '../core/list-row.ts';
import { isMainEntry, rowOf } from '../lists/entries.ts';
import { installedApps } from '../platform/installed.ts';
import { checkIndex, type Index, type RowsLine } from './contents.ts';
import { sealFile } from './format/sealed-file.ts';
import { savedScripts } from './scripts.ts';
import type { Stores } from './stores.ts';

function line(value: RowsLine): Blob {
  return new Blob([JSON.stringify(value), '\n']);
}

/** It is better to hear now than on the day that the file is needed. */
function indexLine(providers: Providers, index: Index): Blob {
  const text = JSON.stringify(index);
  try {
    checkIndex(providers, text);
  } catch (cause) {
    const message = `No file was made, since it could not have been restored. ${toFailure(cause).message}`;
    throw new CardcaseError('damaged', message, { cause });
  }
  return new Blob([text, '\n']);
}

/** The card and its secret, without its policy, access list or accessed list. */
export async function exportCard(
  { registry, now }: Stores,
  id: string,
  passphrase: string,
): Promise<Blob> {
  const { card, editedAt } = await portable(registry, await registry.get(id));
  return sealFile(
    'card',
    indexLine(registry.providers, { createdAt: now(), cards: [{ card, editedAt }] }),
    passphrase,
  );
}

export interface Backup {
  file: Blob;
  /** The time whose state it holds. */
  madeAt: number;
  cardIds: string[];
}

export async function exportBackup(stores: Stores, passphrase: string): Promise<Backup> {
  const { registry, apps, settings, now } = stores;
  const madeAt = now();
  const entries = await Promise.all(
    (await registry.list()).entries.map((entry) => portable(registry, entry)),
  );
  const installed = await installedApps(apps);
  const lines = [
    indexLine(registry.providers, {
      createdAt: madeAt,
      cards: entries.map(({ card, editedAt, policy, accessList, accessed }) => ({
        card,
        editedAt,
        sharing: { policy, accessList, accessed },
      })),
      apps: installed,
      scripts: await savedScripts(stores),
      pins: await stores.pins.all(),
      settings: { idleMinutes: await settings.get('idleMinutes') },
    }),
  ];
  for (const { id } of installed) {
    for await (const batch of apps.entriesFrom(id, '')) {
      const rows = batch.filter(isMainEntry).map(rowOf);
      lines.push(
        line({ list: id, rows: rows.map((row) => listColumns.map((column) => row[column])) }),
      );
    }
  }
  const file = await sealFile('backup', new Blob(lines), passphrase);
  return { file, madeAt, cardIds: entries.map(({ id }) => id) };
}
