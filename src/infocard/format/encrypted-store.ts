/** The envelope of a .crds file. Its 1,000 hashes do little against guessing, but they are the format. */
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { randomBytes, toBase64, utf8 } from '../../core/bytes.ts';
import { CardcaseError } from '../../core/errors.ts';
import { decodeText } from '../../core/text.ts';
import { aesCbc, cipherData, cipherValue, XENC, xenc } from '../../core/xml/encryption.ts';
import { badXml, bytesAt, first, type Element } from '../../core/xml/read.ts';
import { xml, type Xml } from '../../core/xml/write.ts';
import { utf16 } from '../../core/saml/identity.ts';
import { ic, IC } from './names.ts';

type Bytes = Uint8Array<ArrayBuffer>;

const MARK = '\ufeff';

function keysFor(password: string, salt: Bytes): { encryption: Bytes; integrity: Bytes } {
  let key = concatBytes(utf16(password), salt);
  for (let round = 0; round < 1000; round++) key = sha256(key);
  const keyFor = (entropy: string): Bytes => sha256(concatBytes(hexToBytes(entropy), key));
  return {
    encryption: keyFor('d9597b261ed8b3449323b39685de95fc'),
    integrity: keyFor('c4017bf16bad2f42aff4977d046803db'),
  };
}

/** It covers only the last block. */
function integrityCode(iv: Bytes, key: Bytes, plain: Bytes): Bytes {
  return sha256(concatBytes(iv, key, plain.subarray(-16)));
}

export async function decryptStore(store: Element, password: string): Promise<string> {
  const salt = bytesAt(store, ic('StoreSalt'));
  const data = cipherValue(first(store, xenc('EncryptedData')));
  if (salt.length === 0 || data.length < 64 || data.length % 16 !== 0)
    badXml('This file is damaged: part of its encrypted data is missing.');
  const [iv, code] = [data.slice(0, 16), data.slice(16, 48)];
  const keys = keysFor(password, salt);
  const plain = await aesCbc('decrypt', keys.encryption, iv, data.slice(48)).catch(() => undefined);
  if (!plain || toBase64(integrityCode(iv, keys.integrity, plain)) !== toBase64(code))
    throw new CardcaseError('wrong-passphrase', 'That password is wrong for this file.');
  return decodeText(plain).text;
}

/** With a byte-order mark inside and out, as CardSpace writes it. */
export async function encryptStore({ markup }: Xml, password: string): Promise<string> {
  const [salt, iv, plain] = [randomBytes(16), randomBytes(16), utf8(MARK + markup)];
  const keys = keysFor(password, salt);
  const body = await aesCbc('encrypt', keys.encryption, iv, plain);
  const data = concatBytes(iv, integrityCode(iv, keys.integrity, plain), body);
  return xml`${MARK}<?xml version="1.0" encoding="utf-8"?>
    <EncryptedStore xmlns="${IC}">
      <StoreSalt>${toBase64(salt)}</StoreSalt>
      <EncryptedData xmlns="${XENC}">${cipherData(data)}</EncryptedData>
    </EncryptedStore>`.markup;
}
