import { compactDecrypt, decodeJwt, decodeProtectedHeader, importJWK, type JWK } from 'jose';
import { describe, expect, test } from 'vitest';
import { corpusJson, corpusText, hasCorpus } from '../../../e2e/support/corpus.ts';
import { lookOf } from '../look.ts';
import { createRelyingParty } from '../../sdk/relying-party.ts';
import { select, type Pointer } from '../../core/sd-jwt/claim-paths.ts';
import { feasibleSets, match, readQuery } from '../../core/sd-jwt/dcql.ts';
import { isSignedBy } from '../../core/sd-jwt/issuer-keys.ts';
import { configurationOf, readIssuerMetadata, whyUnsupported } from './issuer-metadata.ts';
import { PRE_AUTHORIZED, readOffer } from './offer.ts';
import { readDigitalRequest } from './request.ts';
import { responseTo } from './response.ts';
import { digestOf, readSdJwt } from '../../core/sd-jwt/sd-jwt.ts';
import { entryAt, inflateList } from '../../core/sd-jwt/status-list.ts';

interface Vector<Expected> {
  file: string;
  kind: string;
  issuerJwk: JWK;
  verifyAt: number;
  expected: Expected;
}

const { vectors } = corpusJson<{ vectors: Vector<never>[] }>('openid/INDEX.json', { vectors: [] });
const of = <Expected>(kind: string): Vector<Expected>[] =>
  vectors.filter((one) => one.kind.startsWith(kind));
const json = (file: string) => corpusJson<Record<string, unknown>>(`openid/${file}`, {});

describe.skipIf(!hasCorpus)('the published examples', () => {
  interface SdJwtExpected {
    typ: string;
    disclosures: number;
    claims: Record<string, unknown>;
    keyBinding: { sd_hash: string; aud: string; nonce: string } | null;
  }
  test.each(of<SdJwtExpected>('sd-jwt'))(
    '$file',
    async ({ file, issuerJwk, verifyAt, expected }) => {
      const token = corpusText(`openid/${file}`).trim();
      const read = await readSdJwt(token);
      expect(read.claims).toEqual(expected.claims);
      expect(read.disclosures).toHaveLength(expected.disclosures);
      expect(await isSignedBy(read.jwt, [issuerJwk])).toBe(true);
      if (!expected.keyBinding) return;
      const { sd_hash, aud, nonce } = expected.keyBinding;
      expect(await digestOf(token.slice(0, -read.keyBinding.length), read.hash)).toBe(sd_hash);
      if (expected.typ !== 'dc+sd-jwt') return;
      const site = createRelyingParty({
        origin: 'https://x.example',
        now: () => verifyAt * 1000,
        nonces: { add: () => undefined, take: () => true },
      });
      const query = { credentials: [{ id: 'a', format: 'dc+sd-jwt' }] };
      const issuers = [{ issuer: String(expected.claims.iss), keys: [issuerJwk] }];
      const { a } = await site.verifyPresentation(
        { vp_token: { a: [token] } },
        { query, nonce, issuers, clientId: aud },
      );
      expect(a?.[0]?.claims).toEqual(expected.claims);
    },
  );

  interface Case {
    wallet: string[];
    satisfiable: boolean;
    candidates: Record<string, string[]>;
    claimSet?: string[];
  }
  test.each(of<Case[]>('dcql-query'))('$file', ({ file, expected }) => {
    const all = json('dcql/wallet.json') as Record<
      string,
      { vct: string; claims: object; cryptographic_holder_binding: boolean }
    >;
    const query = readQuery(json(file));
    for (const { wallet, satisfiable, candidates, claimSet } of expected) {
      const found: Case['candidates'] = {};
      for (const one of query.credentials) {
        for (const [name, card] of Object.entries(all).filter(([key]) => wallet.includes(key))) {
          const result = match(one, { ...card, bound: card.cryptographic_holder_binding });
          if (!('paths' in result)) continue;
          (found[one.id] ??= []).push(name);
          if (claimSet)
            expect(result.paths).toEqual(
              one.claims?.filter(({ id = '' }) => claimSet.includes(id)).map(({ path }) => path),
            );
        }
      }
      expect(found).toEqual(candidates);
      expect(feasibleSets(query, (id) => id in found) !== undefined).toBe(satisfiable);
    }
  });

  test.each(of<{ path: Pointer; selected: unknown[] }[]>('claims-path'))(
    '$file',
    ({ file, expected }) => {
      for (const { path, selected } of expected)
        expect(select(json(file), path).map(({ value }) => value)).toEqual(selected);
    },
  );

  test('an answer to the example request opens with the example key', async () => {
    const data = json('openid4vp/request-dc-api-jwt.json');
    const request = await readDigitalRequest(
      { protocol: 'openid4vp-v1-unsigned', data },
      'https://x.example',
      0,
    );
    const answer = { vp_token: { my_credential: ['token'] } };
    const response = String((await responseTo(request, answer)).response);
    expect(decodeProtectedHeader(response)).toMatchObject({
      kid: 'ac',
      alg: 'ECDH-ES',
      enc: 'A128GCM',
    });
    const key = await importJWK(json('openid4vp/encrypted-response.json').examplePrivateJwk as JWK);
    expect(
      JSON.parse(Buffer.from((await compactDecrypt(response, key)).plaintext).toString()),
    ).toEqual(answer);
  });

  test.each(of<{ issuer: string; ids: string[]; grant: string; txCodeRequired: boolean }>('offer'))(
    '$file',
    ({ file, expected }) => {
      const {
        credential_issuer: issuer,
        credential_configuration_ids: ids,
        grants,
      } = readOffer(json(file));
      const txCodeRequired = Boolean(grants[PRE_AUTHORIZED]?.tx_code);
      expect(expected).toMatchObject({
        issuer,
        ids,
        grant: Object.keys(grants)[0],
        txCodeRequired,
      });
    },
  );

  test.each(
    of<{ configurations: { id: string; name: string; background: string; format: string }[] }>(
      'issuer-metadata',
    ),
  )('$file', ({ file, expected }) => {
    const whole = {
      credential_issuer: 'https://x.example',
      credential_endpoint: 'https://x.example',
      ...json(file),
    };
    const metadata = readIssuerMetadata(whole, whole.credential_issuer);
    for (const { id, name, background, format } of expected.configurations) {
      const configuration = configurationOf(metadata, id) ?? expect.unreachable();
      expect(lookOf(metadata, id, configuration, ['en-US'])).toMatchObject({
        name,
        color: background,
      });
      expect(whyUnsupported(metadata, configuration)).toContain(
        format === 'dc+sd-jwt' ? 'key attestation' : format,
      );
    }
  });

  test.each(of<object>('proof'))('$file', async ({ file, expected }) => {
    const proof = corpusText(`openid/${file}`).trim();
    expect(await isSignedBy(proof, [decodeProtectedHeader(proof).jwk ?? {}])).toBe(true);
    expect(decodeJwt(proof)).toMatchObject(expected);
  });

  test.each(of<{ entries: number; nonZero: object }>('status-list'))(
    '$file',
    async ({ file, expected }) => {
      const { bits, lst } = json(file) as { bits: number; lst: string };
      const list = { bits, bytes: await inflateList(lst) };
      const found: Record<number, number> = {};
      for (let index = 0; index < expected.entries; index++)
        if (entryAt(list, index)) found[index] = entryAt(list, index);
      expect(found).toEqual(
        Object.fromEntries(Object.entries(expected.nonZero).filter(([, value]) => value !== 0)),
      );
      expect(() => entryAt(list, expected.entries)).toThrow('not on it');
    },
  );
});
