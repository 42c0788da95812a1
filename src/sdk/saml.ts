/** Checks the SAML 1.1 tokens of Information Cards. */
import { base64url, calculateJwkThumbprintUri } from 'jose';
import { fromBase64 } from '../core/bytes.ts';
import { PPID, SELF_ISSUER } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { checkSize, limits } from '../core/limits.ts';
import { friendlyId } from '../core/saml/identity.ts';
import { readAssertion, saml } from '../core/saml/assertion.ts';
import { decryptElement, OAEP, xenc } from '../core/xml/encryption.ts';
import { attribute, first, is, parseXml, type Element } from '../core/xml/read.ts';
import { ds, keyOfCertificate, verifySignature, type RsaKey } from '../core/xml/signature.ts';
import { checkTerms } from './saml-terms.ts';
import type { Expectation } from './self-issued-jwt.ts';
import { TokenError } from './token-error.ts';

export interface SamlIssuer {
  /** As in its tokens' `Issuer`. */
  issuer: string;
  /** In PEM: the one that it signs tokens with. */
  certificate: string;
  /** Accept its tokens that name no site. Any site that got one could use it here. */
  anyAudience?: boolean;
}

export interface SamlOptions {
  /** Claim URIs or short names that the token must carry. */
  requiredClaims?: readonly string[];
  /** The issuers of managed cards that you trust. Default: none. */
  issuers?: readonly SamlIssuer[];
  /** Whether personal cards are accepted. Default: unless there are `issuers`. */
  personal?: boolean;
  /** For encrypted tokens: the key of the site's certificate, as PKCS #8 in PEM. */
  privateKey?: string;
  /** From a token's start to its end. Default: a day. */
  longestLifetimeSeconds?: number;
}

export interface SamlIdentity {
  /** Key your accounts on it. Absent for a managed card's token that has no PPID and no name. */
  subject?: string;
  issuer: string;
  claims: Record<string, string>;
  /** The PPID as the selector shows it. */
  friendlyId?: string;
}

/** One error for every fault, since telling them apart would help to decrypt a stolen token. */
async function decrypted(root: Element, pem: string | undefined): Promise<Element> {
  if (!pem)
    throw new TokenError('malformed', 'The token is encrypted, and there is no privateKey.');
  const body = /-----BEGIN PRIVATE KEY-----([^-]+)/.exec(pem)?.[1];
  if (!body) throw new TypeError('privateKey must be PKCS #8 in PEM (“BEGIN PRIVATE KEY”).');
  const key = await crypto.subtle.importKey('pkcs8', fromBase64(body), OAEP, false, ['decrypt']);
  return decryptElement(root, key)
    .then(parseXml)
    .catch(() => {
      throw new TokenError(
        'bad-signature',
        'The token is damaged or is not encrypted to this site.',
      );
    });
}

async function keysOf(issuers: readonly SamlIssuer[]): Promise<RsaKey[]> {
  const keys = await Promise.all(issuers.map(({ certificate }) => keyOfCertificate(certificate)));
  if (keys.includes(undefined)) throw new TypeError('An issuer needs an RSA certificate in PEM.');
  return keys.filter((key) => key !== undefined);
}

/** The least that NIST SP 800-131A allows for verifying old signatures. Real token services use it. */
const SHORTEST_KEY_BITS = 1024;

function checkKey({ n, e }: RsaKey): void {
  const numberOf = (text: string): bigint =>
    base64url.decode(text).reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  // With the exponent 1, anyone can sign.
  if (numberOf(n).toString(2).length < SHORTEST_KEY_BITS || numberOf(e) < 3n) {
    throw new TokenError(
      'bad-signature',
      `The token’s key is too weak. It must be an RSA key of at least ${SHORTEST_KEY_BITS} bits.`,
    );
  }
}

interface Verified {
  identity: SamlIdentity;
  /** Names this one token, until `expiresAt`. */
  id: string;
  expiresAt: number;
}

async function verify(token: string, options: SamlOptions, expect: Expectation): Promise<Verified> {
  const { issuers = [], personal = issuers.length === 0, privateKey } = options;
  const { longestLifetimeSeconds = 24 * 3600 } = options;
  checkSize('A token', token.length, limits.replyBytes);
  const outer = parseXml(token);
  const root = is(outer, xenc('EncryptedData')) ? await decrypted(outer, privateKey) : outer;
  const signature = is(root, saml('Assertion')) && first(root, ds('Signature'));
  if (!signature) throw new TokenError('malformed', 'This is not a signed SAML 1.1 assertion.');

  const { issuer } = readAssertion(root);
  const own = issuer === SELF_ISSUER;
  const trusted = issuers.filter((one) => one.issuer === issuer);
  if (own ? !personal : trusted.length === 0)
    throw new TokenError('untrusted-issuer', 'The token is from an issuer that is not accepted.');
  const { element, key } = await verifySignature(
    root,
    signature,
    own ? undefined : await keysOf(trusted),
  );
  const assertion = readAssertion(element);
  if (
    !assertion.id ||
    assertion.id !== attribute(root, 'AssertionID') ||
    assertion.issuer !== issuer
  )
    throw new TokenError('bad-signature', 'The signature is not over this assertion.');
  checkKey(key);
  const anyAudience = trusted.some((one) => one.anyAudience);
  const expiresAt = checkTerms(element, { ...expect, anyAudience, longestLifetimeSeconds });

  const { claims, nameId } = assertion;
  const [ppid = '', signer] = [
    claims[PPID],
    await calculateJwkThumbprintUri({ kty: 'RSA', ...key }),
  ];
  // Anyone can write any PPID into a personal card's token, so only its key says who it is.
  const managed = ppid || nameId ? `${issuer} ${ppid || nameId}` : undefined;
  const short = /^[A-Za-z\d+/]{43}=$/.test(ppid) ? friendlyId(ppid) : undefined;
  const identity = { subject: own ? signer : managed, issuer, claims, friendlyId: short };
  return { identity, id: `${signer} ${assertion.id}`, expiresAt };
}

/** Checks everything but the required claims, and whether the token has been used. */
export async function verifySamlToken(
  token: unknown,
  options: SamlOptions,
  expect: Expectation,
): Promise<Verified> {
  if (typeof token !== 'string') throw new TokenError('malformed', 'The token is not text.');
  return verify(token, options, expect).catch((cause: unknown) => {
    if (!(cause instanceof CardcaseError)) throw cause;
    throw new TokenError(cause.code === 'damaged' ? 'bad-signature' : 'malformed', cause.message, {
      cause,
    });
  });
}
