import { installedApps } from '../apps/installed.ts';
import { isMainEntry, rowOf } from '../apps/lists/entries.ts';
import { listColumns } from '../core/list-row.ts';
import { sealFile } from '../formats/sealed-file.ts';
import type { Index, RowsLine } from './contents.ts';
import type { Stores } from './stores.ts';
import { savedScripts } from './scripts.ts';

function line(value: Index | RowsLine): Blob {
  return new Blob([JSON.stringify(value), '\n']);
}

/** The card and its secret, without its policy, access list or accessed list. */
export async function exportCard(
  { registry, now }: Stores,
  id: string,
  passphrase: string,
): Promise<Blob> {
  const { card, editedAt } = await registry.get(id);
  return sealFile('card', line({ createdAt: now(), cards: [{ card, editedAt }] }), passphrase);
}

export async function exportBackup(stores: Stores, passphrase: string): Promise<Blob> {
  const { registry, apps, settings, now } = stores;
  const { entries } = await registry.list();
  const installed = await installedApps(apps);
  const lines = [
    line({
      createdAt: now(),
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
  return sealFile('backup', new Blob(lines), passphrase);
}
