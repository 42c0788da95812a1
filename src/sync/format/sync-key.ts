/** A sync's random key, the file that holds it under the passphrase, and sealing with it. */
import { bytesToHex } from '@noble/hashes/utils.js';
import { base64url } from 'jose';
import * as v from 'valibot';
import { randomBytes, sha256, utf8 } from '../../core/bytes.ts';
import { importAesKey, newKdf, wrongPassphrase } from '../../core/passphrase.ts';
import { keyName, newId, SYNC_VERSION } from './sync-names.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

/** From a passphrase and a file's settings to 32 bytes. */
export type Derive = (passphrase: string, kdf: unknown) => Promise<Uint8Array>;

export interface SyncKey {
  sync: string;
  /** In base64url: 32 bytes for AES-GCM, then 32 for the HMAC that names attachments. */
  secret: string;
  /** The key file's text, kept so that any device can put it back. */
  file: string;
}

export interface Cipher {
  /** The name is authenticated, and with it the format, the sync, the device and the counter. */
  seal: (name: string, plain: Bytes) => Promise<Bytes>;
  /** Nothing if it is damaged, cut short, or was sealed under another name or key. */
  open: (name: string, sealed: Bytes) => Promise<Bytes | undefined>;
  nameFor: (text: string) => Promise<string>;
}

const IV_BYTES = 12;

const keyFileSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ kdf: v.unknown(), key: v.string(), sha256: v.string() }),
);

async function seal(key: CryptoKey, name: string, plain: Bytes): Promise<Bytes> {
  const iv = randomBytes(IV_BYTES);
  const cipher = { name: 'AES-GCM', iv, additionalData: utf8(name) };
  const body = new Uint8Array(await crypto.subtle.encrypt(cipher, key, plain));
  const sealed = new Uint8Array(IV_BYTES + body.length);
  sealed.set(iv);
  sealed.set(body, IV_BYTES);
  return sealed;
}

function open(key: CryptoKey, name: string, sealed: Bytes): Promise<Bytes | undefined> {
  const cipher = { name: 'AES-GCM', iv: sealed.subarray(0, IV_BYTES), additionalData: utf8(name) };
  return crypto.subtle.decrypt(cipher, key, sealed.subarray(IV_BYTES)).then(
    (plain) => new Uint8Array(plain),
    () => undefined,
  );
}

/** So that damage is not mistaken for a wrong passphrase. */
function checksum(sync: string, kdf: unknown, key: string): Promise<string> {
  return sha256(JSON.stringify([sync, kdf, key]));
}

export async function newSyncKey(derive: Derive, passphrase: string): Promise<SyncKey> {
  const [sync, secret, kdf] = [newId(), randomBytes(64), newKdf()];
  const wrapping = await importAesKey(await derive(passphrase, kdf));
  const key = base64url.encode(await seal(wrapping, keyName(sync), secret));
  const head = { format: 'cardcase-sync', version: SYNC_VERSION, kdf, key };
  const file = JSON.stringify({ ...head, sha256: await checksum(sync, kdf, key) });
  return { sync, secret: base64url.encode(secret), file };
}

/** Nothing if the file is damaged. Throws for a wrong passphrase. */
export async function openSyncKey(
  derive: Derive,
  passphrase: string,
  { sync, file }: Omit<SyncKey, 'secret'>,
): Promise<SyncKey | undefined> {
  const parsed = v.safeParse(keyFileSchema, file);
  if (!parsed.success) return undefined;
  const { kdf, key, sha256: digest } = parsed.output;
  if (digest !== (await checksum(sync, kdf, key))) return undefined;
  const wrapping = await importAesKey(await derive(passphrase, kdf));
  const secret = await open(wrapping, keyName(sync), new Uint8Array(base64url.decode(key)));
  return { sync, secret: base64url.encode(secret ?? wrongPassphrase()), file };
}

export async function cipherOf({ secret }: SyncKey): Promise<Cipher> {
  const bytes = new Uint8Array(base64url.decode(secret));
  const key = await importAesKey(bytes.subarray(0, 32));
  const hmac = { name: 'HMAC', hash: 'SHA-256' };
  const naming = await crypto.subtle.importKey('raw', bytes.subarray(32), hmac, false, ['sign']);
  return {
    seal: (name, plain) => seal(key, name, plain),
    open: (name, sealed) => open(key, name, sealed),
    nameFor: async (text) =>
      bytesToHex(new Uint8Array(await crypto.subtle.sign(hmac, naming, utf8(text)), 0, 16)),
  };
}
