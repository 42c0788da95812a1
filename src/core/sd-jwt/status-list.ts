/** Token status lists, by which an issuer revokes or suspends a credential. */
import { base64url, decodeJwt, decodeProtectedHeader } from 'jose';
import * as v from 'valibot';
import type { Fetch } from '../download.ts';
import { CardcaseError } from '../errors.ts';
import { checkSize, limits } from '../limits.ts';
import { askServer } from '../remote.ts';
import { shaped } from '../shape.ts';
import { isSignedBy, leafOf, type PublicKey } from './issuer-keys.ts';

export type Standing = 'valid' | 'revoked' | 'suspended';

export interface StatusList {
  bits: number;
  bytes: Uint8Array;
  /** In milliseconds: until when it may be used without fetching it again. */
  freshUntil: number;
}

const listSchema = v.object({ bits: v.picklist([1, 2, 4, 8]), lst: v.string() });
const tokenSchema = v.object({
  sub: v.string(),
  exp: v.optional(v.number(), Infinity),
  ttl: v.optional(v.number(), 0),
  status_list: listSchema,
});

function refuse(reason: string): never {
  throw new CardcaseError('network', `The status list cannot be used: ${reason}.`);
}

export async function inflateList(lst: string): Promise<Uint8Array> {
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      checkSize('A status list', (size += chunk.length), limits.statusListBytes);
      controller.enqueue(chunk);
    },
  });
  try {
    const packed = new Blob([new Uint8Array(base64url.decode(lst))]).stream();
    const stream = packed.pipeThrough(new DecompressionStream('deflate')).pipeThrough(bounded);
    return new Uint8Array(await new Response(stream).arrayBuffer());
  } catch {
    checkSize('A status list', size, limits.statusListBytes);
    return refuse('it is not zlib data');
  }
}

/** Entries are packed from the lowest bit of each byte. */
export function entryAt(
  { bits, bytes }: Pick<StatusList, 'bits' | 'bytes'>,
  index: number,
): number {
  const byte = bytes[Math.floor((index * bits) / 8)] ?? refuse('the credential is not on it');
  return (byte >> ((index * bits) % 8)) & (2 ** bits - 1);
}

/** A value that an issuer has defined for itself is not "valid" either. */
export function standingAt(list: StatusList, index: number): Standing {
  return (['valid', 'revoked'] as const)[entryAt(list, index)] ?? 'suspended';
}

/**
 * `issuerKeys` gives the keys of the credential's issuer. A certificate that the list brings counts
 * as well, since the list comes over https from an address that the issuer has signed.
 */
export async function fetchStatusList(
  { fetch, now }: { fetch: Fetch; now: () => number },
  uri: string,
  issuerKeys: () => Promise<PublicKey[]>,
): Promise<StatusList> {
  const init = { redirect: 'follow', headers: { accept: 'application/statuslist+jwt' } } as const;
  const { ok, status, text } = await askServer(fetch, uri, init);
  if (!ok) refuse(`${new URL(uri).host} answered with status ${status}`);
  const token = text.trim();
  let payload: unknown;
  try {
    payload = decodeProtectedHeader(token).typ === 'statuslist+jwt' && decodeJwt(token);
  } catch {
    // Reported below.
  }
  if (!payload) refuse('it is not a statuslist+jwt');
  const { sub, exp, ttl, status_list: list } = shaped(tokenSchema, payload, 'The status list');
  const signed =
    (await isSignedBy(token, leafOf(token))) || (await isSignedBy(token, await issuerKeys()));
  if (!signed) refuse('the issuer has not signed it');
  if (sub !== uri) refuse('it is the list of another address');
  if (exp * 1000 <= now()) refuse('it has expired');
  const freshUntil = Math.min(exp * 1000, now() + ttl * 1000);
  return { bits: list.bits, bytes: await inflateList(list.lst), freshUntil };
}
