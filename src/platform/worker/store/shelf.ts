/**
 * A store beside the database whose files really go when they are removed. The database cannot
 * hold a key, because the browser keeps what was overwritten there in its logs.
 */
import { base64url } from 'jose';

export type Bytes = Uint8Array<ArrayBuffer>;

export interface Shelf {
  folders: () => Promise<string[]>;
  /** `undefined` if there is no such file. */
  read: (folder: string, name: string) => Promise<Bytes | undefined>;
  /** Replaces the file whole or not at all. */
  write: (folder: string, name: string, content: Blob) => Promise<void>;
  remove: (folder: string) => Promise<void>;
}

const DIGEST_BYTES = 32;

async function digestOf(bytes: Bytes): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
}

/** Writes the content after its SHA-256, and gives that. */
export async function writeChecked(
  shelf: Shelf,
  folder: string,
  name: string,
  content: Bytes,
): Promise<string> {
  const digest = await digestOf(content);
  await shelf.write(folder, name, new Blob([digest, content]));
  return base64url.encode(digest);
}

/** `undefined` if the file is missing or damaged. */
export async function readChecked(
  shelf: Shelf,
  folder: string,
  name: string,
): Promise<{ content: Bytes; digest: string } | undefined> {
  const file = await shelf.read(folder, name);
  if (!file) return undefined;
  const content = file.subarray(DIGEST_BYTES);
  const digest = base64url.encode(await digestOf(content));
  const whole = digest === base64url.encode(file.subarray(0, DIGEST_BYTES));
  return whole ? { content, digest } : undefined;
}

/** Removes every folder but one. What cannot be removed now is tried again at the next start. */
export async function sweep(shelves: readonly Shelf[], kept: string | undefined): Promise<void> {
  await Promise.allSettled(
    shelves.map(async (shelf) => {
      const others = (await shelf.folders()).filter((folder) => folder !== kept);
      await Promise.allSettled(others.map((folder) => shelf.remove(folder)));
    }),
  );
}
