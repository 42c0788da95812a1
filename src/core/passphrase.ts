/** From a passphrase to an AES-256 key, for the vault and for exported files. */
import { base64url } from 'jose';
import * as v from 'valibot';
import { CardcaseError } from './errors.ts';
import { limits } from './limits.ts';

const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

/** Checked before use: a file must be able to demand neither endless work nor a weak key. */
const kdfSchema = v.object({
  algorithm: v.literal('argon2id'),
  memoryKiB: between(64 * 1024, 256 * 1024),
  passes: between(3, 10),
  lanes: between(1, 8),
  salt: v.pipe(v.string(), v.regex(/^[\w-]{22}$/)),
});

export type Kdf = v.InferOutput<typeof kdfSchema>;

export function newKdf(): Kdf {
  const salt = base64url.encode(crypto.getRandomValues(new Uint8Array(16)));
  return { algorithm: 'argon2id', memoryKiB: 64 * 1024, passes: 3, lanes: 4, salt };
}

export function checkNewPassphrase(passphrase: string): void {
  if (passphrase.length < limits.shortestPassphrase) {
    throw new CardcaseError(
      'bad-request',
      `A passphrase needs at least ${limits.shortestPassphrase} characters.`,
    );
  }
}

export function wrongPassphrase(): never {
  throw new CardcaseError('wrong-passphrase', 'That is not the right passphrase.');
}

export async function deriveKeyBytes(passphrase: string, kdf: unknown): Promise<Uint8Array> {
  if (!v.is(kdfSchema, kdf)) {
    throw new CardcaseError(
      'damaged',
      'The settings for making the key are outside the accepted range.',
    );
  }
  if (passphrase === '') wrongPassphrase();
  const { argon2id } = await import('hash-wasm');
  return argon2id({
    // Keyboards differ in how they compose accents.
    password: passphrase.normalize('NFKC'),
    salt: base64url.decode(kdf.salt),
    memorySize: kdf.memoryKiB,
    iterations: kdf.passes,
    parallelism: kdf.lanes,
    hashLength: 32,
    outputType: 'binary',
  });
}

export function importAesKey(bytes: Uint8Array): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', new Uint8Array(bytes), 'AES-GCM', false, [
    'encrypt',
    'decrypt',
  ]);
}
