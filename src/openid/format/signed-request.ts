/** A signed authorization request, whose client id names a certificate. */
import { base64url, decodeJwt, decodeProtectedHeader } from 'jose';
import { CardcaseError } from '../../core/errors.ts';
import { excerpt } from '../../core/words.ts';
import { chainFault, readCertificate } from '../../core/certificates.ts';
import { isSignedBy } from '../../core/sd-jwt/issuer-keys.ts';

export interface SignedRequest {
  parameters: Record<string, unknown>;
  /** The DNS name in the client id, or else the certificate's own name. */
  signer: string;
  /** Who the last certificate of the chain says issued it. Nothing vouches for that. */
  authority: string;
}

const CLOCK_TOLERANCE_MILLISECONDS = 60_000;
const LONGEST_CHAIN = 10;

export function refuseRequest(reason: string): never {
  throw new CardcaseError('bad-request', `The request is not valid: ${reason}.`);
}

/** A request that may well be valid, and that another wallet may be able to answer. */
export class UnsupportedRequest extends CardcaseError {
  constructor(reason: string) {
    super('bad-request', `Cardcase cannot answer this request: ${reason}.`);
  }
}

export function splitClientId(clientId: string): [prefix: string, rest: string] {
  const [, prefix = '', rest = clientId] = /^([^:]*):(.*)$/s.exec(clientId) ?? [];
  return [prefix, rest];
}

export function decodeRequest(jws: string): {
  header: Record<string, unknown>;
  parameters: Record<string, unknown>;
} {
  try {
    return { header: decodeProtectedHeader(jws), parameters: decodeJwt(jws) };
  } catch {
    return refuseRequest('its request object is not a JWT');
  }
}

/** It is never checked with a key from the request's own `client_metadata`. */
export async function verifyRequest(jws: string, now: number): Promise<SignedRequest> {
  const { header, parameters } = decodeRequest(jws);
  const { client_id: clientId, exp } = parameters;
  if (header.typ !== 'oauth-authz-req+jwt') refuseRequest('its typ is not oauth-authz-req+jwt');
  if (typeof clientId !== 'string') refuseRequest('it has no client_id');
  const [prefix, name] = splitClientId(clientId);
  if (prefix === 'redirect_uri') refuseRequest('a redirect_uri client cannot sign');
  if (prefix !== 'x509_san_dns' && prefix !== 'x509_hash') {
    throw new UnsupportedRequest(
      `the signature of the client “${excerpt(clientId)}” cannot be checked. Only x509_san_dns and x509_hash are supported`,
    );
  }
  const x5c =
    Array.isArray(header.x5c) && header.x5c.length <= LONGEST_CHAIN ? header.x5c.map(String) : [];
  const chain = x5c.map(readCertificate);
  const [leaf] = chain;
  if (!leaf) refuseRequest('it has no certificate in x5c');
  if (!(await isSignedBy(jws, x5c.slice(0, 1)))) refuseRequest('its signature is wrong');
  const named =
    prefix === 'x509_hash'
      ? name === base64url.encode(new Uint8Array(await crypto.subtle.digest('SHA-256', leaf.der)))
      : leaf.dnsNames.includes(name.toLowerCase());
  if (!named) refuseRequest('its certificate is not that of its client_id');
  const fault = await chainFault(chain, now);
  if (fault) refuseRequest(fault);
  if (typeof exp === 'number' && exp * 1000 + CLOCK_TOLERANCE_MILLISECONDS < now)
    refuseRequest('it has expired');
  return {
    parameters,
    signer: prefix === 'x509_hash' ? leaf.name : name,
    authority: chain.at(-1)?.issuerName ?? '',
  };
}
