/** X.509 certificates. An extension cannot see the browser's trusted authorities, so none is trusted. */
// The library needs this loaded first.
import 'reflect-metadata/lite';
import {
  BasicConstraintsExtension,
  SubjectAlternativeNameExtension,
  X509Certificate,
  type Name,
} from '@peculiar/x509';
import { fromBase64 } from './bytes.ts';
import { CardcaseError } from './errors.ts';
import { excerpt } from './words.ts';

export interface Certificate {
  der: Uint8Array<ArrayBuffer>;
  name: string;
  issuerName: string;
  dnsNames: string[];
  notBefore: number;
  notAfter: number;
  parsed: X509Certificate;
}

function shortName(name: Name): string {
  return excerpt(name.getField('CN')[0] ?? name.getField('O')[0] ?? name.toString());
}

/** In base64, with or without the lines that PEM puts around it. */
export function readCertificate(text: string): Certificate {
  try {
    const body = /-----BEGIN CERTIFICATE-----([^-]*)/.exec(text)?.[1] ?? text;
    const der = fromBase64(body);
    const parsed = new X509Certificate(der);
    const names = parsed.getExtension(SubjectAlternativeNameExtension)?.names.items ?? [];
    return {
      der,
      parsed,
      name: shortName(parsed.subjectName),
      issuerName: shortName(parsed.issuerName),
      dnsNames: names.filter(({ type }) => type === 'dns').map(({ value }) => value.toLowerCase()),
      notBefore: parsed.notBefore.getTime(),
      notAfter: parsed.notAfter.getTime(),
    };
  } catch (cause) {
    throw new CardcaseError('bad-request', 'A certificate could not be read.', { cause });
  }
}

/** Why the certificates, leaf first, are not a current chain. Nothing if they are. */
export async function chainFault(chain: Certificate[], now: number): Promise<string | undefined> {
  for (const [index, { parsed, name, notBefore, notAfter }] of chain.entries()) {
    if (now < notBefore || now > notAfter) return `the certificate of ${name} is out of date`;
    const issuer = chain[index + 1]?.parsed;
    if (!issuer) break;
    const signed = await parsed
      .verify({ publicKey: issuer.publicKey, signatureOnly: true })
      .catch(() => false);
    if (!signed || !issuer.getExtension(BasicConstraintsExtension)?.ca) {
      return `the certificate of ${name} was not issued by the next in its chain`;
    }
  }
  return undefined;
}
