/** XML Encryption as CardSpace writes it: AES-256-CBC, with the key under RSA-OAEP. */
import { concatBytes } from '@noble/hashes/utils.js';
import { fromBase64, randomBytes, toBase64, utf8 } from '../bytes.ts';
import { badXml, bytesAt, first, inNamespace, type Element } from './read.ts';
import { DS, ds, keyOfCertificate } from './signature.ts';
import { xml, type Xml } from './write.ts';

export const XENC = 'http://www.w3.org/2001/04/xmlenc#';
export const xenc = inNamespace(XENC);
export const WSS = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-';
export const OAEP = { name: 'RSA-OAEP', hash: 'SHA-1' };

const THUMBPRINT =
  'http://docs.oasis-open.org/wss/oasis-wss-soap-message-security-1.1#ThumbprintSHA1';
const BLOCK = 16;

type Bytes = Uint8Array<ArrayBuffer>;

export async function aesCbc(
  action: 'encrypt' | 'decrypt',
  secret: Bytes,
  iv: Bytes,
  data: Bytes,
): Promise<Bytes> {
  const key = await crypto.subtle.importKey('raw', secret, 'AES-CBC', false, [action]);
  return new Uint8Array(await crypto.subtle[action]({ name: 'AES-CBC', iv }, key, data));
}

export function cipherData(bytes: Uint8Array): Xml {
  return xml`<CipherData><CipherValue>${toBase64(bytes)}</CipherValue></CipherData>`;
}

export function cipherValue(parent: Element | undefined): Bytes {
  return bytesAt(parent, xenc('CipherData'), xenc('CipherValue'));
}

/** `certificate` is in base64. */
export async function encryptElement({ markup }: Xml, certificate: string): Promise<Xml> {
  const jwk = (await keyOfCertificate(certificate)) ?? badXml('A certificate has no RSA key.');
  const key = await crypto.subtle.importKey('jwk', { kty: 'RSA', ...jwk }, OAEP, false, [
    'encrypt',
  ]);
  const [secret, iv] = [randomBytes(32), randomBytes(BLOCK)];
  const wrapped = new Uint8Array(await crypto.subtle.encrypt(OAEP, key, secret));
  const thumbprint = new Uint8Array(await crypto.subtle.digest('SHA-1', fromBase64(certificate)));
  return xml`<EncryptedData xmlns="${XENC}" Type="${XENC}Element">
    <EncryptionMethod Algorithm="${XENC}aes256-cbc"/>
    <KeyInfo xmlns="${DS}">
      <EncryptedKey xmlns="${XENC}">
        <EncryptionMethod Algorithm="${XENC}rsa-oaep-mgf1p">
          <DigestMethod xmlns="${DS}" Algorithm="${DS}sha1"/>
        </EncryptionMethod>
        <KeyInfo xmlns="${DS}">
          <SecurityTokenReference xmlns="${WSS}wssecurity-secext-1.0.xsd">
            <KeyIdentifier ValueType="${THUMBPRINT}"
              EncodingType="${WSS}soap-message-security-1.0#Base64Binary">
              ${toBase64(thumbprint)}
            </KeyIdentifier>
          </SecurityTokenReference>
        </KeyInfo>
        ${cipherData(wrapped)}
      </EncryptedKey>
    </KeyInfo>
    ${cipherData(concatBytes(iv, await aesCbc('encrypt', secret, iv, utf8(markup))))}
  </EncryptedData>`;
}

/** `key` is for `OAEP`. */
export async function decryptElement(encrypted: Element, key: CryptoKey): Promise<string> {
  const wrapped = cipherValue(first(encrypted, ds('KeyInfo'), xenc('EncryptedKey')));
  const secret = new Uint8Array(await crypto.subtle.decrypt(OAEP, key, wrapped));
  const data = cipherValue(encrypted);
  // The padding may be any bytes, which WebCrypto refuses. So it gets a block of its own to remove.
  const extra = await aesCbc('encrypt', secret, data.slice(-BLOCK), new Uint8Array());
  const body = concatBytes(data.subarray(BLOCK), extra);
  const padded = await aesCbc('decrypt', secret, data.slice(0, BLOCK), body);
  return new TextDecoder().decode(padded.subarray(0, padded.length - (padded.at(-1) ?? 0)));
}
