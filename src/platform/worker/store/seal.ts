import type { SealedRecord } from '../../schema.ts';

const utf8 = new TextEncoder();

export async function seal(key: CryptoKey, id: string, value: unknown): Promise<SealedRecord> {
  const iv = crypto.getRandomValues(new Uint8Array(12));
  const cipher = { name: 'AES-GCM', iv, additionalData: utf8.encode(id) };
  const data = await crypto.subtle.encrypt(cipher, key, utf8.encode(JSON.stringify(value)));
  return { id, iv, data };
}

/** Gives `undefined` if the record is damaged, has been moved, or is under another key. */
export async function unseal(key: CryptoKey, { id, iv, data }: SealedRecord): Promise<unknown> {
  try {
    const cipher = { name: 'AES-GCM', iv, additionalData: utf8.encode(id) };
    return JSON.parse(new TextDecoder().decode(await crypto.subtle.decrypt(cipher, key, data)));
  } catch {
    return undefined;
  }
}
