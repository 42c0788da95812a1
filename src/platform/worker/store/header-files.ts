/** The vault's header, on every shelf, so that damage to one of them loses no key. */
import { fromBase64, toBase64, utf8 } from '../../../core/bytes.ts';
import { CardcaseError } from '../../../core/errors.ts';
import type { Kdf } from '../../../core/passphrase.ts';
import type { VaultHeader } from '../../schema.ts';
import { readChecked, writeChecked, type Shelf } from './shelf.ts';

const NAME = 'header';

type HeaderFile =
  | { protection: 'device'; key: string }
  | { protection: 'passphrase'; kdf: Kdf; check: { id: string; iv: string; data: string } };

async function writeTo(shelf: Shelf, folder: string, header: VaultHeader): Promise<void> {
  const file = JSON.stringify(header, (_, value: unknown) =>
    value instanceof ArrayBuffer || value instanceof Uint8Array
      ? toBase64(new Uint8Array(value))
      : value,
  );
  await writeChecked(shelf, folder, NAME, utf8(file));
}

async function readFrom(shelf: Shelf, folder: string): Promise<VaultHeader | undefined> {
  const read = await readChecked(shelf, folder, NAME);
  if (!read) return undefined;
  const file = JSON.parse(new TextDecoder().decode(read.content)) as HeaderFile;
  if (file.protection === 'device') return file;
  const { id, iv, data } = file.check;
  return { ...file, check: { id, iv: fromBase64(iv), data: fromBase64(data).buffer } };
}

/** One shelf is enough, since a browser's settings may close the other. */
export async function writeHeader(
  shelves: readonly Shelf[],
  folder: string,
  header: VaultHeader,
): Promise<void> {
  const results = await Promise.allSettled(shelves.map((shelf) => writeTo(shelf, folder, header)));
  const failures = results.filter((result) => result.status === 'rejected');
  if (failures.length === shelves.length) throw failures[0]?.reason;
}

/** `undefined` if it is lost. Where no shelf answers, it may only be out of reach for now. */
export async function readHeader(
  shelves: readonly Shelf[],
  folder: string,
): Promise<VaultHeader | undefined> {
  let failures = 0;
  for (const shelf of shelves) {
    const header = await readFrom(shelf, folder).catch(() => {
      failures++;
      return undefined;
    });
    if (header) return header;
  }
  if (failures < shelves.length) return undefined;
  throw new CardcaseError(
    'damaged',
    'The browser could not read the key to your cards. Nothing has been deleted. Restart the browser and try again.',
  );
}

/** Puts it back wherever it is missing or damaged, and tells whether that was anywhere. */
export async function mendHeader(
  shelves: readonly Shelf[],
  folder: string,
  header: VaultHeader,
): Promise<boolean> {
  const results = await Promise.allSettled(
    shelves.map(async (shelf) => {
      if (await readFrom(shelf, folder).catch(() => undefined)) return false;
      await writeTo(shelf, folder, header);
      return true;
    }),
  );
  return results.some((result) => result.status === 'fulfilled' && result.value);
}
