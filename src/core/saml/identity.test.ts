import { base64url } from 'jose';
import { describe, expect, test } from 'vitest';
import { corpusJson, corpusText, hasCorpus } from '../../../e2e/support/corpus.ts';
import { toBase64 } from '../bytes.ts';
import { parseXml } from '../xml/read.ts';
import { readRoamingStore } from '../../infocard/format/crds.ts';
import { clientPseudonym, friendlyId, personalPpid, seedOf } from './identity.ts';
import { signingKey } from './signing-key.ts';

interface Computed {
  card: string;
  rpString: string;
  ppid?: string;
  clientPseudonym?: string;
  signingKey?: { modulus: string };
}

describe.skipIf(!hasCorpus)('the corpus’s vectors', () => {
  test('from other software', () => {
    const { friendlyId: ids, rpIdentifier } = corpusJson('infocard/vectors/ppid-real.json', {
      friendlyId: { cases: [{ ppid: '', friendly: '' }] },
      rpIdentifier: { cases: [{ string: '', sha256OfUtf16le: '' }] },
    });
    for (const { ppid, friendly } of ids.cases) expect(friendlyId(ppid)).toBe(friendly);
    for (const one of rpIdentifier.cases)
      expect(toBase64(seedOf(one.string))).toBe(one.sha256OfUtf16le);
  });

  const { cases } = corpusJson('infocard/vectors/ppid-computed.json', { cases: [] as Computed[] });
  test.each(cases)('computed: $card at $rpString', (expected) => {
    const text = corpusText(`infocard/${expected.card.replace(/crds$/, 'plain.xml')}`);
    const [card = expect.unreachable()] = readRoamingStore(parseXml(text)).cards;
    const seed = seedOf(expected.rpString);
    expect(
      card.values
        ? personalPpid(card.description.terms.cardId, seed)
        : clientPseudonym(card.masterKey, seed, card.hashSalt),
    ).toBe(expected.ppid ?? expected.clientPseudonym);
    if (expected.signingKey)
      expect(toBase64(base64url.decode(signingKey(card.masterKey, seed).n ?? ''))).toBe(
        expected.signingKey.modulus,
      );
  });
});
