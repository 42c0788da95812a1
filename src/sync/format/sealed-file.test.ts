import { createDecipheriv } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { argon2id } from '@noble/hashes/argon2.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CardcaseError } from '../../core/errors.ts';
import { readHeader, sealFile, unsealLines } from './sealed-file.ts';

const PASSPHRASE = 'correct horse';
const TEXT = `first\n${'ü'.repeat(100_000)}\nlast`;
const bytes = Buffer.from(
  await (await sealFile('card', new Blob([TEXT]), PASSPHRASE)).arrayBuffer(),
);
const edited = (from: string, to: string) =>
  Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

async function open(file: Buffer, passphrase = PASSPHRASE) {
  const lines = [];
  for await (const line of unsealLines(new Blob([new Uint8Array(file)]), passphrase))
    lines.push(line);
  return lines.join('\n');
}

test('opens with its passphrase only', async () => {
  expect(await open(bytes)).toBe(TEXT);
  await expect(open(bytes, 'wrong')).rejects.toMatchObject({ code: 'wrong-passphrase' });
});

test('other code opens it by the documented format', () => {
  const end = bytes.indexOf('\n');
  const { kdf, iv } = JSON.parse(bytes.subarray(0, end).toString()) as {
    kdf: { salt: string };
    iv: string;
  };
  const key = argon2id(PASSPHRASE, Buffer.from(kdf.salt, 'base64url'), {
    m: 65_536,
    t: 3,
    p: 4,
    dkLen: 32,
  });
  const cipher = createDecipheriv('aes-256-gcm', key, Buffer.from(iv, 'base64url')).setAAD(
    Buffer.from('cardcase 1 card'),
  );
  cipher.setAuthTag(bytes.subarray(-16));
  expect(
    gunzipSync(
      Buffer.concat([cipher.update(bytes.subarray(end + 1, -16)), cipher.final()]),
    ).toString(),
  ).toBe(TEXT);
});

test.each([
  ['damaged or incomplete', bytes.subarray(0, -1)],
  ['from a newer Cardcase', edited('"version":1', '"version":2')],
  ['outside the accepted range', edited('65536', '4000000')],
  ['outside the accepted range', edited('"passes":3', '"passes":1')],
  ['at most 5 MB', Buffer.concat([bytes, Buffer.alloc(5 * 2 ** 20)])],
  ['at most 100 MB', Buffer.concat([edited('"card"', '"backup"'), Buffer.alloc(100 * 2 ** 20)])],
])('refuses a file as %s', async (cause, file) => {
  await expect(open(file)).rejects.toThrow(cause);
});

const headerOf = (file: Buffer) => readHeader(new Blob([new Uint8Array(file)]));
const withNoise = (at: number, noise: Uint8Array, replaced: number) =>
  Buffer.concat([bytes.subarray(0, at), noise, bytes.subarray(at + replaced)]);

test('a first line is read whatever members have been added to it', async () => {
  const { iv } = await headerOf(bytes);
  await fc.assert(
    fc.asyncProperty(fc.string(), async (text) => {
      const member = Buffer.from(`,"later":${JSON.stringify(text)}`);
      const file = withNoise(bytes.indexOf('\n') - 1, member, 0);
      expect(await headerOf(file)).toMatchObject({ kind: 'card', iv });
    }),
  );
});

test('a damaged first line is refused with a CardcaseError, unless the damage is inside a value', async () => {
  const outcomes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(
      fc.nat(bytes.indexOf('\n')),
      fc.uint8Array({ minLength: 1 }),
      async (at, noise) => {
        const outcome = await headerOf(withNoise(at, noise, 1)).then(
          ({ kind }) => kind,
          (error: unknown) => (error instanceof CardcaseError ? 'refused' : String(error)),
        );
        outcomes.add(outcome);
      },
    ),
  );
  expect([...outcomes].sort()).toEqual(['card', 'refused']);
});
