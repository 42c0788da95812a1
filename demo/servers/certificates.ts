/** Certificates for tests and the demo. */
import 'reflect-metadata/lite';
import { KeyObject } from 'node:crypto';
import {
  BasicConstraintsExtension,
  SubjectAlternativeNameExtension,
  X509CertificateGenerator,
} from '@peculiar/x509';

export interface Certified {
  name: string;
  keys: CryptoKeyPair;
  key: KeyObject;
  pem: string;
  /** In base64, from its own certificate up. */
  chain: string[];
}

interface Options {
  rsa?: boolean;
  /** Without one, it signs itself and is an authority. */
  issuer?: Certified;
  notAfter?: Date;
}

const EC = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const RSA = {
  name: 'RSASSA-PKCS1-v1_5',
  modulusLength: 2048,
  publicExponent: Uint8Array.of(1, 0, 1),
  hash: 'SHA-256',
};

export async function certify(
  name: string,
  { rsa, issuer, notAfter }: Options = {},
): Promise<Certified> {
  const algorithm = rsa ? RSA : EC;
  const keys = await crypto.subtle.generateKey(algorithm, true, ['sign', 'verify']);
  const certificate = await X509CertificateGenerator.create({
    subject: `CN=${name}`,
    issuer: `CN=${issuer?.name ?? name}`,
    notBefore: new Date('2020-01-01'),
    notAfter: notAfter ?? new Date(Date.now() + 3650 * 86_400_000),
    publicKey: keys.publicKey,
    signingKey: (issuer?.keys ?? keys).privateKey,
    signingAlgorithm: algorithm,
    extensions: [
      issuer
        ? new SubjectAlternativeNameExtension([{ type: 'dns', value: name }])
        : new BasicConstraintsExtension(true),
    ],
  });
  return {
    name,
    keys,
    key: KeyObject.from(keys.privateKey),
    pem: certificate.toString('pem'),
    chain: [certificate.toString('base64'), ...(issuer?.chain ?? [])],
  };
}

/** An RSA key and its certificate, both in PEM. */
export async function rsaIdentity(
  name: string,
  notAfter?: Date,
): Promise<{ privateKey: string; certificate: string }> {
  const { key, pem } = await certify(name, { rsa: true, notAfter });
  return { privateKey: key.export({ type: 'pkcs8', format: 'pem' }).toString(), certificate: pem };
}
