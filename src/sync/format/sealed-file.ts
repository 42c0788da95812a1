/**
 * Card files and backups: one line of JSON, a line feed, then gzipped text under AES-256-GCM.
 * See docs/formats.md.
 */
import { base64url } from 'jose';
import * as v from 'valibot';
import { CardcaseError } from '../../core/errors.ts';
import { checkSize, limits } from '../../core/limits.ts';
import {
  checkNewPassphrase,
  deriveKeyBytes,
  importAesKey,
  newKdf,
  wrongPassphrase,
  type Kdf,
} from '../../core/passphrase.ts';

export type SealedKind = 'card' | 'backup';

const FORMAT = 'cardcase';
const VERSION = 1;
export const SEALED_START = `{"format":"${FORMAT}"`;

const headerSchema = v.object({
  kind: v.picklist(['card', 'backup']),
  kdf: v.unknown(),
  iv: v.pipe(v.string(), v.regex(/^[\w-]{16}$/)),
  /** Of the rest of the file, so that a file cut short is not mistaken for a wrong passphrase. */
  sha256: v.string(),
});

function checkFileSize(kind: SealedKind, bytes: number): void {
  if (kind === 'card') checkSize('A card file', bytes, limits.cardFileBytes);
  else checkSize('A backup', bytes, limits.backupBytes);
}

function damaged(): never {
  throw new CardcaseError('damaged', 'This file is damaged or incomplete.');
}

async function digest(data: ArrayBuffer): Promise<string> {
  return base64url.encode(new Uint8Array(await crypto.subtle.digest('SHA-256', data)));
}

function cipherFor(kind: SealedKind, iv: string): AesGcmParams {
  const additionalData = new TextEncoder().encode(`${FORMAT} ${VERSION} ${kind}`);
  return { name: 'AES-GCM', iv: new Uint8Array(base64url.decode(iv)), additionalData };
}

/** What a passphrase comes to. It seals files that the passphrase opens, and does not give that away. */
export interface FileKey {
  kdf: Kdf;
  key: string;
}

export async function fileKeyFrom(passphrase: string): Promise<FileKey> {
  checkNewPassphrase(passphrase);
  const kdf = newKdf();
  return { kdf, key: base64url.encode(await deriveKeyBytes(passphrase, kdf)) };
}

export async function sealFile(
  kind: SealedKind,
  text: Blob,
  secret: string | FileKey,
): Promise<Blob> {
  checkSize('The contents of a backup', text.size, limits.unpackedBytes);
  const packed = await new Response(
    text.stream().pipeThrough(new CompressionStream('gzip')),
  ).arrayBuffer();
  const { kdf, key: bytes } = typeof secret === 'string' ? await fileKeyFrom(secret) : secret;
  const iv = base64url.encode(crypto.getRandomValues(new Uint8Array(12)));
  const key = await importAesKey(base64url.decode(bytes));
  const body = await crypto.subtle.encrypt(cipherFor(kind, iv), key, packed);
  const header = { format: FORMAT, version: VERSION, kind, kdf, iv, sha256: await digest(body) };
  const file = new Blob([JSON.stringify(header), '\n', body]);
  // A file that could not be restored must not be made.
  checkFileSize(kind, file.size);
  return file;
}

export async function readHeader(
  file: Blob,
): Promise<v.InferOutput<typeof headerSchema> & { length: number }> {
  const head = new Uint8Array(await file.slice(0, 2048).arrayBuffer());
  const length = head.indexOf(0x0a) + 1;
  const line = v.safeParse(
    v.pipe(v.string(), v.parseJson(), v.looseObject({ version: v.number() })),
    new TextDecoder().decode(head.subarray(0, length)),
  );
  if (!line.success) damaged();
  if (line.output.version > VERSION) {
    throw new CardcaseError(
      'bad-file',
      'This file is from a newer Cardcase. Update Cardcase to open it.',
    );
  }
  const header = v.safeParse(headerSchema, line.output);
  if (!header.success) damaged();
  checkFileSize(header.output.kind, file.size);
  return { ...header.output, length };
}

/** The lines of the text inside, one at a time. */
export async function* unsealLines(file: Blob, secret: string | FileKey): AsyncGenerator<string> {
  const { kind, kdf, iv, sha256, length } = await readHeader(file);
  const body = await file.slice(length).arrayBuffer();
  if ((await digest(body)) !== sha256) damaged();
  const key = await importAesKey(
    typeof secret === 'string' ? await deriveKeyBytes(secret, kdf) : base64url.decode(secret.key),
  );
  const packed = await crypto.subtle.decrypt(cipherFor(kind, iv), key, body).catch(wrongPassphrase);
  const reader = new Blob([packed])
    .stream()
    .pipeThrough(new DecompressionStream('gzip'))
    .getReader();
  const decoder = new TextDecoder();
  let size = 0;
  let rest = '';
  for (
    let read = await reader.read().catch(damaged);
    !read.done;
    read = await reader.read().catch(damaged)
  ) {
    checkSize('The contents of a backup', (size += read.value.length), limits.unpackedBytes);
    const [first = '', ...more] = decoder.decode(read.value, { stream: true }).split('\n');
    const lines = [rest + first, ...more];
    rest = lines.pop() ?? '';
    yield* lines;
  }
  if (rest) yield rest;
}
