import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { rsaIdentity } from '../../demo/servers/certificates.ts';
import { corpusText, hasCorpus } from '../../e2e/support/corpus.ts';
import { infocardFiles } from '../../e2e/support/infocard-corpus.ts';
import { encrypt, verifyAssertion } from '../../e2e/support/xmlsec.ts';
import { claimUri, SELF_ISSUER } from '../core/claims.ts';
import { signAssertion, type Statement } from '../core/saml/assertion.ts';
import { signatureOf } from '../core/xml/signature.ts';
import { createRelyingParty, type SamlOptions } from './relying-party.ts';

const SHOP = 'https://shop.example';
const CLUB = 'https://club.example';
const [own, other] = [await rsaIdentity('Own'), await rsaIdentity('Other')];
const claims = {
  [claimUri('givenname')]: '<Zoë> & "co"\r\n',
  'urn:example:age': '30',
  'https://a.example/b#c': 'd',
};

async function token(changes: Partial<Statement> = {}, { privateKey } = own) {
  const key = createPrivateKey(privateKey).export({ format: 'jwk' }) as JsonWebKey;
  return (
    await signAssertion(
      { issuer: SELF_ISSUER, audience: `${SHOP}/login`, claims, now: Date.now(), ...changes },
      { key },
    )
  ).markup;
}

const verify = (text: string, options?: SamlOptions) =>
  createRelyingParty({ origin: SHOP }).verifySaml(text, options);

test('a token is accepted once, and its key is its subject', async () => {
  const [site, text] = [createRelyingParty({ origin: SHOP }), await token()];
  verifyAssertion(text);
  const identity = await site.verifySaml(text, { requiredClaims: ['givenname'] });
  expect(identity.claims).toEqual(claims);
  await expect(site.verifySaml(text)).rejects.toMatchObject({ code: 'replayed' });
  expect((await verify(await token())).subject).toBe(identity.subject);
  expect((await verify(await token({}, other))).subject).not.toBe(identity.subject);
});

test('opens what xmlsec1 encrypted', async () => {
  const text = encrypt(await token(), own.certificate);
  expect((await verify(text, own)).claims).toEqual(claims);
  await expect(verify(text, other)).rejects.toMatchObject({ code: 'bad-signature' });
});

const issuers = [{ issuer: CLUB, certificate: own.certificate }];
const good = await token();
const [signature = ''] = /<Signature.*<\/Signature>/.exec(good) ?? [];
const wrapped = good
  .replace('SamlSecurityToken', 'forged')
  .replace('>30<', '>99<')
  .replace(
    '<saml:AttributeStatement>',
    `<saml:Advice>${good.replace(signature, '')}</saml:Advice>$&`,
  );

test.each<[string, string, SamlOptions?]>([
  ['bad-signature', good.replace('>30<', '>31<')],
  ['bad-signature', wrapped],
  ['bad-signature', await token({ issuer: CLUB }, other), { issuers }],
  ['malformed', good.replace(signature, '')],
  ['malformed', `<!DOCTYPE a>${good}`],
  ['malformed', 'token'],
  ['wrong-audience', await token({ audience: `${SHOP}.evil.example/` })],
  ['wrong-audience', await token({ issuer: CLUB, audience: undefined }), { issuers }],
  ['expired', await token({ now: Date.now() - 3_700_000 })],
  ['expired', await token({ now: Date.now() + 600_000 })],
  ['missing-claim', good, { requiredClaims: ['surname'] }],
  ['untrusted-issuer', await token({ issuer: CLUB })],
  ['untrusted-issuer', good, { issuers }],
])('refusal %#: %s', async (code, text, options) => {
  await expect(verify(text, options)).rejects.toMatchObject({ name: 'TokenError', code });
});

/** The good token with a change, properly signed again. */
async function changed(from: string | RegExp, to: string, bits?: number) {
  const key = bits
    ? generateKeyPairSync('rsa', { modulusLength: bits }).privateKey
    : createPrivateKey(own.privateKey);
  const markup = good.replace(signature, '').replace(from, to);
  const id = /AssertionID="([^"]+)/.exec(markup)?.[1] ?? '';
  const signed = await signatureOf({ markup }, { id, key: key.export({ format: 'jwk' }) });
  return markup.replace(/<\/saml:Assertion>$/, (end) => signed.markup + end);
}

const SUBJECT = /<saml:Subject>.*<\/saml:Subject>/;
const named = (name: string) =>
  `<saml:AuthenticationStatement><saml:Subject><saml:NameIdentifier>${name}</saml:NameIdentifier></saml:Subject></saml:AuthenticationStatement>`;

test.each<[string, string | RegExp, string, number?]>([
  ['too weak', '', '', 512],
  ['too weak', '', '', 1016],
  ['cannot be checked', '</saml:Conditions>', '<saml:Condition/>$&'],
  ['cannot be checked', '</saml:Conditions>', '<OneTime xmlns="urn:other"/>$&'],
  ['cannot be checked', '</saml:Conditions>', '$&<saml:Conditions/>'],
  ['NotBefore is not a date', /NotBefore="[^"]+/, 'NotBefore="soon'],
  ['NotBefore is not a date', /NotBefore="[^"]+/, 'NotBefore="'],
  ['NotOnOrAfter is not a date', /NotOnOrAfter="[^"]+/, 'NotOnOrAfter="May 3000'],
  ['no IssueInstant', /IssueInstant="[^"]+"/, ''],
  ['one subject', SUBJECT, ''],
  ['one subject', SUBJECT, '<saml:Subject/>'],
  ['one subject', SUBJECT, '$&$&'],
  ['not a bearer token', SUBJECT, '<saml:Subject><saml:SubjectConfirmation/></saml:Subject>'],
  ['different subjects', '</saml:Conditions>', `$&${named('ann')}${named('bob')}`],
  ['states nothing', /<saml:AttributeStatement>[^]*<\/saml:AttributeStatement>/, ''],
  ['lasts more than', /NotOnOrAfter="\d+/, 'NotOnOrAfter="9999'],
  ['lasts more than', /IssueInstant="\d+/, 'IssueInstant="2020'],
  ['not a SAML 1', 'MajorVersion="1"', 'MajorVersion="2"'],
  ['more than 256', 'AssertionID="', `$&${'a'.repeat(256)}`],
])('a signed token is refused (%#): %s', async (reason, from, to, bits) => {
  await expect(verify(await changed(from, to, bits))).rejects.toThrow(reason);
});

test('a token may forbid caching, and last longer where the site allows that', async () => {
  const uncached = await changed('</saml:Conditions>', '<saml:DoNotCacheCondition/>$&');
  expect((await verify(uncached)).claims).toEqual(claims);
  const old = await changed(/IssueInstant="\d+/, 'IssueInstant="2020');
  expect((await verify(old, { longestLifetimeSeconds: Infinity })).claims).toEqual(claims);
});

test('an issuer’s token that names no site is accepted only on request', async () => {
  const text = await token({ issuer: CLUB, audience: undefined });
  expect(
    (await verify(text, { issuers: issuers.map((one) => ({ ...one, anyAudience: true })) })).issuer,
  ).toBe(CLUB);
});

describe.skipIf(!hasCorpus)('real tokens', () => {
  test.each(
    infocardFiles<{ issuer: string; audience: string; notBefore: string; claims: object }>(
      /saml\.xml$/,
    ),
  )('%s', async (file, { issuer, audience, notBefore, claims: expected }) => {
    const text = corpusText(file);
    const certificate = /X509Certificate>([^<]+)/.exec(text)?.[1];
    const site = createRelyingParty({ origin: audience, now: () => Date.parse(notBefore) });
    const identity = await site.verifySaml(text, {
      issuers: certificate ? [{ issuer, certificate }] : [],
    });
    expect(identity.claims).toEqual(expected);
    expect(identity.subject).toBeDefined();
  });
});
