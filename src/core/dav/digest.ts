/** Digest sign-in (RFC 7616). Headers hold one character for each byte, and so does every text here. */
import { md5 } from '@noble/hashes/legacy.js';
import { sha256, sha512_256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { utf8 } from '../bytes.ts';
import type { Challenge } from './challenges.ts';

/** The strongest first. */
const HASHES = new Map<string, (bytes: Uint8Array) => Uint8Array>([
  ['SHA-512-256', sha512_256],
  ['SHA-256', sha256],
  ['MD5', md5],
]);

export interface Digest {
  parameters: Challenge['parameters'];
  hash: (bytes: Uint8Array) => Uint8Array;
  /** Absent for a server that follows RFC 2069. */
  qop?: 'auth' | 'auth-int';
}

export interface Signed {
  username: string;
  password: string;
  method: string;
  /** The path and query. */
  uri: string;
  body?: XMLHttpRequestBodyInit;
  /** How many requests have used this challenge, with this one. */
  turn: number;
  cnonce: string;
}

/** The best of the Digest challenges that can be answered. */
export function bestDigest(challenges: Challenge[]): Digest | undefined {
  for (const [name, hash] of HASHES)
    for (const { scheme, parameters } of challenges) {
      const algorithm = (parameters.get('algorithm') ?? 'MD5').toUpperCase().replace(/-SESS$/, '');
      const offered = parameters
        .get('qop')
        ?.toLowerCase()
        .split(/[\s,]+/);
      const qop = (['auth', 'auth-int'] as const).find((one) => offered?.includes(one));
      const usable = algorithm === name && parameters.has('nonce') && (qop ?? !offered);
      if (/^digest$/i.test(scheme) && usable) return { parameters, hash, qop };
    }
  return undefined;
}

const asBytes = (text: string): string =>
  Array.from(utf8(text), (byte) => String.fromCharCode(byte)).join('');

const quoted = (text?: string): string | undefined =>
  text === undefined ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The value of the `Authorization` header. */
export async function digestHeader(
  { parameters, hash, qop }: Digest,
  signed: Signed,
): Promise<string> {
  const { method, uri, cnonce } = signed;
  const hashOf = (...parts: string[]): string =>
    bytesToHex(hash(Uint8Array.from(parts.join(':'), (byte) => byte.charCodeAt(0))));
  const [realm = '', nonce = '', algorithm, opaque] = ['realm', 'nonce', 'algorithm', 'opaque'].map(
    (name) => parameters.get(name),
  );
  // Servers take a name's UTF-8 bytes, as browsers send them. Few know the RFC's `username*`.
  const name = asBytes(signed.username);
  const nc = signed.turn.toString(16).padStart(8, '0');
  const lasting = hashOf(name, realm, asBytes(signed.password));
  const secret = /-sess$/i.test(algorithm ?? '') ? hashOf(lasting, nonce, cnonce) : lasting;
  const body = qop === 'auth-int' && new Uint8Array(await new Response(signed.body).arrayBuffer());
  const request = body ? hashOf(method, uri, bytesToHex(hash(body))) : hashOf(method, uri);
  const hidesName = parameters.get('userhash')?.toLowerCase() === 'true';
  const members = {
    username: quoted(hidesName ? hashOf(name, realm) : name),
    realm: quoted(realm),
    nonce: quoted(nonce),
    uri: quoted(uri),
    algorithm,
    response: quoted(hashOf(secret, nonce, ...(qop ? [nc, cnonce, qop] : []), request)),
    opaque: quoted(opaque),
    ...(qop && { qop, nc, cnonce: quoted(cnonce) }),
    ...(hidesName && { userhash: 'true' }),
  };
  const written = Object.entries(members).flatMap(([key, value]) =>
    value ? `${key}=${value}` : [],
  );
  return `Digest ${written.join(', ')}`;
}
