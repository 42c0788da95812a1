/** An extension cannot see a connection's certificate, so it is the user's pin or the page's word. */
import { toBase64 } from '../core/bytes.ts';
import { CardcaseError, toFailure } from '../core/errors.ts';
import { readCertificate, type Certificate } from '../core/certificates.ts';
import type { Encryption } from './asking.ts';

const LEAST_BITS = 1024;

export function readSiteCertificate(text: string): Certificate & { base64: string } {
  const certificate = readCertificate(text);
  const { modulusLength = 0 } = certificate.parsed.publicKey.algorithm as {
    modulusLength?: number;
  };
  if (modulusLength >= LEAST_BITS) return { ...certificate, base64: toBase64(certificate.der) };
  throw new CardcaseError(
    'bad-request',
    `The certificate of ${certificate.name} has no RSA key of at least ${LEAST_BITS} bits, which these tokens need.`,
  );
}

export function encryptionFor(pinned: string | undefined, given: string | undefined): Encryption {
  const differs = (base64: string): boolean => given?.replace(/\s/g, '').includes(base64) === false;
  try {
    const { base64, name } = readSiteCertificate(pinned ?? given ?? '');
    const warning =
      pinned && differs(base64)
        ? 'The page gives another certificate than the one that you pinned. Yours is used.'
        : undefined;
    return { certificate: base64, name, pinned: pinned !== undefined, warning };
  } catch (error) {
    return {
      pinned: false,
      warning: `The page’s certificate is not used. ${toFailure(error).message}`,
    };
  }
}
