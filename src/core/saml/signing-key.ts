/** A card's RSA key at a site: ANSI X9.31 primes, from seeds that CardSpace's rule gives. */
import { invert, mod } from '@noble/curves/abstract/modular.js';
import { bytesToNumberBE, numberToBytesBE, numberToVarBytesBE } from '@noble/curves/utils.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { base64url } from 'jose';
import { bailliePSW } from 'micro-rsa-dsa-dh/primality.js';

const E = 65537n;

function firstPrime(
  from: bigint,
  step: bigint,
  fits: (candidate: bigint) => boolean = () => true,
): bigint {
  let candidate = from;
  while (!fits(candidate) || !bailliePSW(candidate)) candidate += step;
  return candidate;
}

/** The first prime from `start` that is 1 modulo one small prime and -1 modulo another. */
function strongPrime(start: bigint, seed1: bigint, seed2: bigint): bigint {
  const [p1, p2] = [firstPrime(seed1 | 1n, 2n), firstPrime(seed2 | 1n, 2n)];
  const remainder = invert(p2, p1) * p2 - invert(p1, p2) * p1;
  const from = start + mod(remainder - start, p1 * p2);
  return firstPrime(from, p1 * p2, (candidate) => candidate % 2n === 1n && candidate % E !== 1n);
}

export function signingKey(masterKey: Uint8Array, siteSeed: Uint8Array): JsonWebKey {
  const hash = (n: number): Uint8Array =>
    sha1(concatBytes(masterKey, siteSeed, numberToBytesBE(n, 4)));
  const small = (n: number): bigint => bytesToNumberBE(hash(n).subarray(-14)) | (1n << 100n);
  const half = (from: number, last: number): Uint8Array =>
    concatBytes(hash(from), hash(from + 1), hash(from + 2), hash(last).subarray(0, 4));
  const large = (high: Uint8Array, low: Uint8Array): bigint =>
    bytesToNumberBE(concatBytes(high, low)) | (3n << 1022n);

  const p = strongPrime(large(half(4, 0), half(10, 2)), small(0), small(1));
  const q = strongPrime(large(half(7, 1), half(13, 3)), small(2), small(3));
  const d = invert(E, (p - 1n) * (q - 1n));
  const parts = { n: p * q, e: E, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qi: invert(q, p) };
  const encoded = Object.entries(parts).map(
    ([name, value]) => [name, base64url.encode(numberToVarBytesBE(value))] as const,
  );
  return { kty: 'RSA', ...Object.fromEntries(encoded) };
}
