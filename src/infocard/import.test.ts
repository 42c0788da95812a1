import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { memberCard } from '../../demo/token-service.ts';
import { rsaIdentity } from '../../demo/servers/certificates.ts';
import { corpusFile, corpusText, hasCorpus } from '../../e2e/support/corpus.ts';
import { infocardFiles } from '../../e2e/support/infocard-corpus.ts';
import { newStores } from '../../e2e/support/stores.ts';
import { EXCLUSIVE, sign, signatureTemplate } from '../../e2e/support/xmlsec.ts';
import { claimUri } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { kindOfFile } from '../../e2e/support/file-kinds.ts';
import { cardProviders } from '../entry/worker/card-kinds.ts';
import { parseCard } from '../cards/providers.ts';
import { exportCrds } from './export.ts';
import { infoCardImport } from './import.ts';

interface Described {
  cardId: string;
  cardName: string | null;
  image: object | null;
  tokenServices: { address: string; mex: string | null }[];
  claimUris: string[];
  requireStrongRecipientIdentity: boolean;
  signed?: boolean;
  masterKey?: string;
  nonEmptyClaimValues?: object;
}

const CLUB = 'https://club.example';
const key = await rsaIdentity('Club');

async function wallet() {
  const { registry } = await newStores();
  const open = (file: string | Uint8Array) =>
    infoCardImport(registry, Buffer.from(file), Date.now());
  const entries = async () => (await registry.list()).entries;
  return {
    registry,
    entries,
    cards: async () => (await entries()).map(({ card }) => card),
    save: async (file: string | Uint8Array, password = '') => open(file).save(password),
    look: async (file: string | Uint8Array) => (await open(file).preview('')).cards[0],
    exported: async () => (await exportCrds(await entries(), 'pässword 😀')).text(),
  };
}

function expectedOf(one: Described) {
  const masterKey = one.masterKey && Buffer.from(one.masterKey, 'base64').toString('base64url');
  const common = { ...(one.cardName && { name: one.cardName }), ...(masterKey && { masterKey }) };
  if (one.tokenServices.length === 0 && masterKey)
    return { ...common, kind: 'personal', id: one.cardId, claims: one.nonEmptyClaimValues ?? {} };
  const terms = {
    cardId: one.cardId,
    services: one.tokenServices.map(({ address, mex }) => ({ address, ...(mex && { mex }) })),
    claimTypes: one.claimUris.map((uri) => ({ uri })),
    strongRecipient: one.requireStrongRecipientIdentity,
  };
  return { ...common, kind: 'infocard', terms };
}

describe.skipIf(!hasCorpus)('real files', () => {
  test.each(infocardFiles<Described>(/^crd\//))('%s', async (file, expected) => {
    const { save, look, cards } = await wallet();
    const bytes = corpusFile(file);
    expect(kindOfFile('download', bytes)).toBe('infocard');
    expect((await look(bytes))?.warnings[0]).toMatch(
      expected.signed ? 'certificate expired' : 'not signed',
    );
    const tampered = bytes.toString().replace(/CardVersion>\d/, '$&1');
    if (expected.signed) await expect(save(tampered)).rejects.toThrow('changed after signing');
    await save(
      Buffer.from(`\ufeff\r\n${bytes.toString().replace(/\r?\n/g, '\r\n')}\r\n`, 'utf16le'),
    );
    const [card] = await cards();
    expect(card).toMatchObject(expectedOf(expected));
    expect(Boolean(card?.image)).toBe(Boolean(expected.image));
    expect(parseCard(cardProviders, card)).toEqual(card);
  });

  test.each(infocardFiles<{ password?: string; cards: Described[] }>(/\.crds$|^roaming/))(
    '%s, and its export',
    async (file, { password, cards: expected }) => {
      const [first, second] = [await wallet(), await wallet()];
      if (password)
        await expect(first.save(corpusFile(file), `${password} `)).rejects.toMatchObject({
          code: 'wrong-passphrase',
        });
      await first.save(corpusFile(file), password);
      expect(await first.cards()).toMatchObject(expected.map(expectedOf));
      expect((await first.cards())[0]?.image).toMatch(/^data:image/);
      expect(await first.save(corpusFile(file), password)).toEqual({ changed: 0, locked: [] });
      await second.save(await first.exported(), 'pässword 😀');
      expect(await second.cards()).toEqual(await first.cards());
    },
  );

  test('a card as AD FS writes it, signed by xmlsec1 with SHA-256', async () => {
    const card = `<ds:Object Id="c">${corpusText('infocard/crd/bceid-adfs2-unsigned.xml')}</ds:Object>`;
    const file = sign(
      signatureTemplate('c', `<ds:Transform Algorithm="${EXCLUSIVE}"/>`, card, 'sha256'),
      key,
    );
    expect(await (await wallet()).look(file)).toMatchObject({
      warnings: [],
      card: { name: 'BCeID Information Card' },
    });
  });

  test('a birthday is the day meant, and a card with a PIN is named', async () => {
    const plain = corpusText('infocard/crds/mono-rupert.plain.xml');
    const { save, cards } = await wallet();
    const [card = ''] = /<RoamingInformationCard>.*<\/RoamingInformationCard>/.exec(plain) ?? [];
    const locked = card
      .replace('<HashSalt>', '<PinDigest>AAAA</PinDigest>$&')
      .replace('rupert1', 'Secret');
    const born = card.replace(
      /(dateofbirth"><Value)( ?\/>|><\/Value>)/,
      '$1>1980-06-18T22:00:00Z</Value>',
    );
    expect(await save(plain.replace(card, born + locked))).toEqual({
      changed: 1,
      locked: ['Secret'],
    });
    expect((await cards())[0]).toMatchObject({
      claims: { [claimUri('dateofbirth')]: '1980-06-19' },
    });
  });

  test('a damaged file is read or refused with Cardcase’s own error', async () => {
    const { look } = await wallet();
    const files = [
      'crd/bceid-adfs2-unsigned.xml',
      'crd/fc2-eid.crd',
      'crds/mono-rupert.plain.xml',
    ].map((file) => corpusText(`infocard/${file}`).split(/(?=<)|(?<=>)/));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...files),
        fc.nat(),
        fc.constantFrom('', '!', '-1', '<x/>'),
        async (parts, at, junk) => {
          const outcome = await look(parts.with(at % parts.length, junk).join('')).catch(
            (error: unknown) => error,
          );
          if (outcome instanceof Error) expect(outcome).toBeInstanceOf(CardcaseError);
          else expect(outcome).toHaveProperty('card.name');
        },
      ),
      { numRuns: 200 },
    );
  });
});

test('only the signed object is read', async () => {
  const { look } = await wallet();
  const good = await memberCard(CLUB, key);
  const [object = ''] = /<Object.*<\/Object>/.exec(good) ?? [];
  const forged = object.replace('Club card', 'Forged');
  expect(
    (await look(good.replace(object, forged.replace('"card"', '"other"') + object)))?.card.name,
  ).toBe('Club card');
  await expect(look(good.replace(object, forged + object))).rejects.toThrow('have the id');
});

test('a newer version replaces the card and keeps its secrets and history; an older one does not', async () => {
  const { save, look, entries, registry } = await wallet();
  await save(await memberCard(CLUB, key));
  await registry.update((all) => all.map((entry) => ({ ...entry, accessList: ['shop.example'] })));
  const [before] = await entries();
  const services = [
    { address: 'https://other.example/', credential: { kind: 'password', username: '' } as const },
  ];
  const newer = await memberCard(CLUB, await rsaIdentity('Club'), { version: 2, services });
  expect((await look(newer))?.warnings.join()).toMatch(/another key.*new address/);
  await save(newer);
  expect((await look(await memberCard(CLUB, key)))?.warnings.join()).toMatch('newer version');
  await save(await memberCard(CLUB, key));
  const { masterKey, hashSalt } =
    before?.card.kind === 'infocard' ? before.card : expect.unreachable();
  expect(await entries()).toMatchObject([
    { accessList: ['shop.example'], card: { masterKey, hashSalt, terms: { version: 2 } } },
  ]);

  await save(
    await memberCard('https://rival.example', key, { cardId: `${CLUB}/cards/1`, version: 3 }),
  );
  expect(await entries()).toHaveLength(2);
});

test('a personal card’s text and identity survive a .crds file', async () => {
  const [first, second] = [await wallet(), await wallet()];
  const claims = { [claimUri('streetaddress')]: '<b>1 & 2</b>\n"Zoë" ]]>' };
  await first.registry.create([{ name: '</CardName>', color: '#4338ca', claims }]);
  await second.save(await first.exported(), 'pässword 😀');
  expect(await second.cards()).toEqual(await first.cards());
});
