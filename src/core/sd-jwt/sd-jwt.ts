/**
 * SD-JWT (RFC 9901). Signatures are jose's. The rest is here because a wallet must know which
 * disclosure stands for which place in the claims, and the libraries do not tell.
 */
import { base64url, decodeJwt, decodeProtectedHeader, type JWSHeaderParameters } from 'jose';
import { CardcaseError } from '../errors.ts';
import { checkCount, limits } from '../limits.ts';
import { isRecord } from '../records.ts';
import { holds, type Path } from './claim-paths.ts';

export interface SdJwt {
  /** The issuer-signed part. */
  jwt: string;
  header: JWSHeaderParameters;
  /** With its disclosures in place, and the digests gone. */
  claims: Record<string, unknown>;
  disclosures: { text: string; path: Path }[];
  /** Empty without key binding. */
  keyBinding: string;
  hash: string;
}

/** No "none", and no shared secrets. */
export const SIGNATURE_ALGORITHMS =
  'ES256 ES384 ES512 EdDSA Ed25519 PS256 PS384 PS512 RS256 RS384 RS512'.split(' ');

const HASHES = ['sha-256', 'sha-384', 'sha-512'];

export function invalid(reason: string): never {
  throw new CardcaseError('bad-file', `The credential is not valid: ${reason}.`);
}

/** Of the text as it was received. */
export async function digestOf(text: string, hash: string): Promise<string> {
  const digest = await crypto.subtle.digest(hash, new TextEncoder().encode(text));
  return base64url.encode(new Uint8Array(digest));
}

function partsOf(disclosure: string): unknown[] {
  try {
    const parts: unknown = JSON.parse(
      new TextDecoder('utf-8', { fatal: true }).decode(base64url.decode(disclosure)),
    );
    if (Array.isArray(parts) && typeof parts[0] === 'string') return parts;
  } catch {
    // Reported below.
  }
  return invalid('a disclosure is not a JSON array that starts with a salt');
}

function unpack(
  payload: unknown,
  byDigest: Map<string, string>,
): Pick<SdJwt, 'claims' | 'disclosures'> {
  const seen = new Set<unknown>();
  const disclosures: SdJwt['disclosures'] = [];

  /** Nothing for a decoy, or for what is not disclosed. */
  function open(digest: unknown, length: number): { text: string; parts: unknown[] } | undefined {
    if (typeof digest !== 'string') invalid('a digest is not a string');
    if (seen.has(digest)) invalid('a digest is repeated');
    seen.add(digest);
    const text = byDigest.get(digest);
    const parts = text === undefined ? undefined : partsOf(text);
    if (parts && parts.length !== length) invalid('a disclosure has the wrong number of parts');
    return text === undefined || !parts ? undefined : { text, parts };
  }

  function inArray(items: unknown[], path: Path): unknown[] {
    const values: unknown[] = [];
    for (const item of items) {
      const place = [...path, values.length];
      const hidden = isRecord(item) && Object.keys(item).join() === '...';
      const opened = hidden ? open(item['...'], 2) : undefined;
      if (opened) disclosures.push({ text: opened.text, path: place });
      if (opened ?? !hidden) values.push(walk(opened ? opened.parts[1] : item, place));
    }
    return values;
  }

  function inObject({ _sd: digests = [], ...plain }: Record<string, unknown>, path: Path): object {
    if (!Array.isArray(digests)) invalid('_sd is not an array');
    const members = new Map(Object.entries(plain));
    for (const opened of digests.flatMap((digest) => open(digest, 3) ?? [])) {
      const [, name, value] = opened.parts;
      if (typeof name !== 'string' || name === '_sd' || name === '...') {
        invalid('a disclosure has a name that is not allowed');
      }
      if (members.has(name)) invalid('a disclosure names a claim that is already there');
      members.set(name, value);
      disclosures.push({ text: opened.text, path: [...path, name] });
    }
    return Object.fromEntries(
      [...members].map(([name, value]) => [name, walk(value, [...path, name])]),
    );
  }

  function walk(value: unknown, path: Path): unknown {
    checkCount('A credential', path.length, limits.nestingDepth, 'nested level');
    if (Array.isArray(value)) return inArray(value, path);
    return isRecord(value) ? inObject(value, path) : value;
  }

  const { _sd_alg, ...claims } = walk(payload, []) as Record<string, unknown>;
  if (disclosures.length < byDigest.size) invalid('the issuer did not sign one of its disclosures');
  return { claims, disclosures };
}

/** Checks every disclosure, but no signature. */
export async function readSdJwt(token: string): Promise<SdJwt> {
  const [jwt = '', ...texts] = token.trim().split('~');
  const keyBinding = texts.pop() ?? invalid('it is not an SD-JWT');
  let header: JWSHeaderParameters, payload: Record<string, unknown>;
  try {
    [header, payload] = [decodeProtectedHeader(jwt), decodeJwt(jwt)];
  } catch {
    invalid('it is not an SD-JWT');
  }
  if (!SIGNATURE_ALGORITHMS.includes(header.alg ?? ''))
    invalid('it is not signed with a public key');
  const hash =
    HASHES.find((name) => name === (payload._sd_alg ?? 'sha-256')) ??
    invalid('its hash algorithm is unknown');
  const byDigest = new Map(
    await Promise.all(texts.map(async (text) => [await digestOf(text, hash), text] as const)),
  );
  if (byDigest.size < texts.length) invalid('a disclosure is repeated');
  return { jwt, header, keyBinding, hash, ...unpack(payload, byDigest) };
}

/** The token with only what these places need: their own disclosures, their parents' and their parts'. */
export function disclosing({ jwt, disclosures }: SdJwt, paths: Path[]): string {
  const needed = disclosures.filter(({ path }) =>
    paths.some((one) => holds(path, one) || holds(one, path)),
  );
  return [jwt, ...needed.map(({ text }) => text), ''].join('~');
}
