/** XML signatures as Information Cards use them: RSA, over one element of the same document. */
import { base64url, exportJWK, importX509 } from 'jose';
import { toBase64, utf8 } from '../bytes.ts';
import { CardcaseError } from '../errors.ts';
import { excerpt } from '../words.ts';
import { canonicalize, type Canonicalization } from './canonical.ts';
import {
  all,
  attribute,
  badXml,
  bytesAt,
  descendants,
  first,
  inNamespace,
  parseXml,
  textAt,
  type Element,
} from './read.ts';
import { xml, type Xml } from './write.ts';

export const DS = 'http://www.w3.org/2000/09/xmldsig#';
export const ds = inNamespace(DS);

const RSA = 'RSASSA-PKCS1-v1_5';
const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const INCLUSIVE = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
const ENVELOPED = `${DS}enveloped-signature`;
const HASH_IN_URI = /^http:\/\/www\.w3\.org\/[\w/-]+#(rsa-)?sha(1|256|384|512)$/;
const MOST_CERTIFICATES = 10;

/** As in a JWK. */
export interface RsaKey {
  n: string;
  e: string;
}

export interface Signed {
  /** Parsed anew from the very bytes that were signed, so it holds nothing else. */
  element: Element;
  key: RsaKey;
  /** In base64, if the key came in one. */
  certificate?: string;
}

function unsupported(algorithm: string): never {
  badXml(`The signature uses a method that Cardcase lacks: “${excerpt(algorithm)}”.`);
}

function tampered(): never {
  throw new CardcaseError('damaged', 'The signature does not fit: it was changed after signing.');
}

function hashIn(method: Element | undefined): string {
  const algorithm = attribute(method, 'Algorithm');
  return `SHA-${HASH_IN_URI.exec(algorithm)?.[2] ?? unsupported(algorithm)}`;
}

function canonicalizationIn(method: Element | undefined): Canonicalization {
  const algorithm = method ? attribute(method, 'Algorithm') : INCLUSIVE;
  const exclusive = algorithm.startsWith(EXCLUSIVE);
  if (!exclusive && !algorithm.startsWith(INCLUSIVE)) unsupported(algorithm);
  const list = attribute(first(method, [EXCLUSIVE, 'InclusiveNamespaces']), 'PrefixList');
  return { exclusive, prefixes: list.match(/\S+/g) ?? [] };
}

/** A second element with some id could pass for the signed one. */
export function elementsById(root: Element): Map<string, Element> {
  const found = new Map<string, Element>();
  for (const element of [root, ...descendants(root, '*')]) {
    for (const { localName, value } of element.attributes) {
      if (!/^(id|AssertionID)$/i.test(localName ?? '')) continue;
      if (found.has(value)) badXml(`Two elements of the XML have the id “${excerpt(value)}”.`);
      found.set(value, element);
    }
  }
  return found;
}

/** Nothing unless it is a certificate for an RSA key. It is in base64 or PEM. */
export async function keyOfCertificate(certificate: string): Promise<RsaKey | undefined> {
  const body = /-----BEGIN CERTIFICATE-----([^-]*)/.exec(certificate)?.[1] ?? certificate;
  const pem = `-----BEGIN CERTIFICATE-----\n${body}\n-----END CERTIFICATE-----`;
  const key = await importX509(pem, 'RS256', { extractable: true }).catch(() => undefined);
  const { n, e } = key ? await exportJWK(key) : {};
  return n && e ? { n, e } : undefined;
}

async function keysIn(info: Element | undefined): Promise<Omit<Signed, 'element'>[]> {
  const keys: Omit<Signed, 'element'>[] = [];
  const certificates = all(info, ds('X509Data'), ds('X509Certificate'));
  for (const certificate of certificates.slice(0, MOST_CERTIFICATES).map((one) => textAt(one))) {
    const key = await keyOfCertificate(certificate);
    if (key) keys.push({ key, certificate });
  }
  const value = first(info, ds('KeyValue'), ds('RSAKeyValue'));
  const number = (name: string): string => {
    const bytes = bytesAt(value, ds(name));
    // Java writes a sign byte, which a JWK may not have.
    return base64url.encode(bytes.subarray(bytes.findIndex(Boolean)));
  };
  return value ? [...keys, { key: { n: number('Modulus'), e: number('Exponent') } }] : keys;
}

async function digestOf(hash: string, text: string): Promise<string> {
  return toBase64(new Uint8Array(await crypto.subtle.digest(hash, utf8(text))));
}

/** Checks it with the keys given, or else with its own. Whose those are is the caller's question. */
export async function verifySignature(
  root: Element,
  signature: Element,
  keys?: RsaKey[],
): Promise<Signed> {
  const given = first(signature, ds('SignedInfo')) ?? badXml('The signature has no SignedInfo.');
  const infoText = canonicalize(
    given,
    canonicalizationIn(first(given, ds('CanonicalizationMethod'))),
  );
  const info = parseXml(infoText);
  const [reference, ...more] = all(info, ds('Reference'));
  if (!reference || more.length > 0) badXml('The signature must cover exactly one element.');
  const [uri, byId] = [attribute(reference, 'URI'), elementsById(root)];
  const target = (uri ? byId.get(uri.replace(/^#/, '')) : root) ?? tampered();

  const transforms = all(reference, ds('Transforms'), ds('Transform'));
  const rest = transforms.filter((one) => attribute(one, 'Algorithm') !== ENVELOPED);
  if (rest.length > 1) unsupported(attribute(rest[0], 'Algorithm'));
  const enveloped = rest.length < transforms.length ? signature : undefined;
  const text = canonicalize(target, canonicalizationIn(rest[0]), enveloped);
  const digest = await digestOf(hashIn(first(reference, ds('DigestMethod'))), text);
  if (digest !== toBase64(bytesAt(reference, ds('DigestValue')))) tampered();

  const algorithm = { name: RSA, hash: hashIn(first(info, ds('SignatureMethod'))) };
  const value = bytesAt(signature, ds('SignatureValue'));
  const signers = keys?.map((key) => ({ key })) ?? (await keysIn(first(signature, ds('KeyInfo'))));
  if (signers.length === 0) badXml('The signature comes with no RSA key to check it by.');
  for (const signer of signers) {
    const fits = await crypto.subtle
      .importKey('jwk', { kty: 'RSA', ...signer.key }, algorithm, false, ['verify'])
      .then((key) => crypto.subtle.verify(RSA, key, value, utf8(infoText)))
      .catch(() => false);
    if (fits) return { ...signer, element: parseXml(text) };
  }
  return tampered();
}

export interface Signing {
  /** The id that the content has. */
  id: string;
  /** An RSA private key. */
  key: JsonWebKey;
  /** In base64. Without one, the bare public key goes along. */
  certificate?: string;
  /** Whether the signature is to hold the content. If not, it is to be the content's last child. */
  enveloping?: boolean;
}

/** With SHA-1, since that is all that the sites of this family verify. */
export async function signatureOf(content: Xml, signing: Signing): Promise<Xml> {
  const { id, key, certificate, enveloping } = signing;
  const canonical = ({ markup }: Xml): string =>
    canonicalize(parseXml(markup), { exclusive: true });
  const info = xml`<SignedInfo xmlns="${DS}">
    <CanonicalizationMethod Algorithm="${EXCLUSIVE}"/>
    <SignatureMethod Algorithm="${DS}rsa-sha1"/>
    <Reference URI="#${id}">
      <Transforms>
        ${!enveloping && xml`<Transform Algorithm="${ENVELOPED}"/>`}
        <Transform Algorithm="${EXCLUSIVE}"/>
      </Transforms>
      <DigestMethod Algorithm="${DS}sha1"/>
      <DigestValue>${await digestOf('SHA-1', canonical(content))}</DigestValue>
    </Reference>
  </SignedInfo>`;
  const algorithm = { name: RSA, hash: 'SHA-1' };
  const secret = await crypto.subtle.importKey('jwk', key, algorithm, false, ['sign']);
  const value = new Uint8Array(await crypto.subtle.sign(RSA, secret, utf8(canonical(info))));
  const number = (text = ''): string => toBase64(base64url.decode(text));
  const keyInfo = certificate
    ? xml`<X509Data><X509Certificate>${certificate}</X509Certificate></X509Data>`
    : xml`<KeyValue><RSAKeyValue>
        <Modulus>${number(key.n)}</Modulus><Exponent>${number(key.e)}</Exponent>
      </RSAKeyValue></KeyValue>`;
  return xml`<Signature xmlns="${DS}">
    ${info}<SignatureValue>${toBase64(value)}</SignatureValue><KeyInfo>${keyInfo}</KeyInfo>
    ${enveloping && content}
  </Signature>`;
}
