/** Who a card is at a site, by CardSpace's formulas. Sites recognise users by these: never change them. */
import { sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { fromBase64, toBase64 } from '../bytes.ts';

const FRIENDLY_LETTERS = 'QL23456789ABCDEFGHJKMNPRSTUVWXYZ';

/** Little-endian, with no mark. */
export function utf16(text: string): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), true);
  return new Uint8Array(view.buffer);
}

/** `name` is a site's host name, or a string made of the names in its certificate. */
export function seedOf(name: string): Uint8Array {
  return sha256(utf16(name));
}

export function personalPpid(cardId: string, seed: Uint8Array): string {
  return toBase64(sha256(concatBytes(seed, seedOf(cardId))));
}

/** What a managed card's issuer gets in place of the site's name. */
export function clientPseudonym(masterKey: Uint8Array, seed: Uint8Array, salt: Uint8Array): string {
  return toBase64(sha256(concatBytes(masterKey, seed, salt)));
}

/** Ten letters that a person can compare with what the site shows. */
export function friendlyId(ppid: string): string {
  const letters = [...sha1(fromBase64(ppid))].map((byte) => FRIENDLY_LETTERS.charAt(byte % 32));
  return letters.join('').replace(/^(...)(....)(...).*/, '$1-$2-$3');
}
