import { createECDH, hkdfSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { siteKeyPair, sitePpid } from './site-keys.ts';

const MASTER = Buffer.alloc(32, 7);
const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;
const hkdf = (info: string, length: number) =>
  Buffer.from(hkdfSync('sha256', MASTER, '', info, length));

// If this fails, every user has become a stranger at every site.
test.each(['https://shop.example', 'https://shop.example:8443'])(
  'identity at %s follows the documented derivation',
  async (origin) => {
    const seed = BigInt(`0x${hkdf(`cardcase es256 ${origin}`, 48).toString('hex')}`);
    const curve = createECDH('prime256v1');
    curve.setPrivateKey(((seed % (P256_ORDER - 1n)) + 1n).toString(16).padStart(64, '0'), 'hex');
    const point = curve.getPublicKey();

    expect((await siteKeyPair(MASTER.toString('base64url'), origin)).publicJwk).toEqual({
      kty: 'EC',
      crv: 'P-256',
      x: point.subarray(1, 33).toString('base64url'),
      y: point.subarray(33).toString('base64url'),
    });
    expect(await sitePpid(MASTER.toString('base64url'), origin)).toBe(
      hkdf(`cardcase ppid ${origin}`, 32).toString('base64'),
    );
  },
);
