/** The vocabulary of claims, shared by cards, files, the interface and relying parties. */
import { detailLabel, detailOf } from './details.ts';

const CLAIM_NAMESPACE = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims/';
export const SELF_ISSUER = 'http://schemas.xmlsoap.org/ws/2005/05/identity/issuer/self';
export const JWT_TOKEN_TYPE = 'urn:ietf:params:oauth:token-type:jwt';
export const ID_TOKEN_TYPE = 'urn:ietf:params:oauth:token-type:id_token';
/** Two names for SAML 1.1. */
export const SAML_TOKEN_TYPES = [
  'urn:oasis:names:tc:SAML:1.0:assertion',
  'http://docs.oasis-open.org/wss/oasis-wss-saml-token-profile-1.1#SAMLV1.1',
];
/** A relationship card's claim: the address at which a site can keep reading the card's data. */
export const RESOURCE_UDR = 'http://schemas.informationcard.net/@ics/resource-udr/2009-03';
/** Before the path of a managed card's claim that is not a standard one. */
export const PATH_PREFIX = 'claim:';
export const JWT_LIFETIME_SECONDS = 300;

/** The 15 standard claims by short name, with their labels, in the order they are shown. */
export const standardClaims = {
  givenname: 'First name',
  surname: 'Last name',
  emailaddress: 'Email address',
  streetaddress: 'Street',
  locality: 'City',
  stateorprovince: 'State or province',
  postalcode: 'Postal code',
  country: 'Country',
  mobilephone: 'Mobile phone',
  homephone: 'Home phone',
  otherphone: 'Other phone',
  dateofbirth: 'Date of birth',
  gender: 'Gender',
  webpage: 'Web page',
  privatepersonalidentifier: 'Your ID at this site',
} as const;

export type StandardClaim = keyof typeof standardClaims;

/** Text, or for a custom claim named parts of text, as an address has. */
export type ClaimValue = string | Record<string, string>;

/** Claim URI to value. */
export type Claims = Record<string, ClaimValue>;

/** The standard's codes for the `gender` claim. */
export const genders: Record<string, string> = { 0: 'Unspecified', 1: 'Male', 2: 'Female' };

function isStandard(name: string): name is StandardClaim {
  return Object.hasOwn(standardClaims, name);
}

/** The URI for a standard claim's short name. Anything else comes back as it is. */
export function claimUri(name: string): string {
  return isStandard(name) ? CLAIM_NAMESPACE + name : name;
}

/** Pages and cards of 2006 have the standard URIs at another host. */
export function modernUri(uri: string): string {
  return uri.replace(
    /^http:\/\/schemas\.microsoft\.com(?=\/ws\/2005\/05\/identity\/)/,
    'http://schemas.xmlsoap.org',
  );
}

/** Computed for each site, so never stored on a card. */
export const PPID = `${CLAIM_NAMESPACE}privatepersonalidentifier`;

export function standardName(uri: string): StandardClaim | undefined {
  const name = uri.slice(CLAIM_NAMESPACE.length);
  return uri.startsWith(CLAIM_NAMESPACE) && isStandard(name) ? name : undefined;
}

export function isClaimUri(text: string): boolean {
  return /^[a-z][a-z\d+.-]*:[!-~]+$/i.test(text);
}

/** A custom claim shows its whole URI, so that a site cannot pass it off as a standard one. */
export function claimLabel(uri: string): string {
  const name = standardName(uri);
  if (name) return standardClaims[name];
  if (uri === RESOURCE_UDR) return 'Live link';
  const detail = detailOf(uri);
  if (detail) return detailLabel(detail);
  return uri.startsWith(PATH_PREFIX) ? `“${uri.slice(PATH_PREFIX.length)}”` : uri;
}

export function claimText(uri: string, value: ClaimValue): string {
  if (typeof value !== 'string') {
    return Object.entries(value)
      .map(([part, text]) => `${part}: ${text}`)
      .join('\n');
  }
  const gender = standardName(uri) === 'gender' && Object.hasOwn(genders, value) && genders[value];
  return gender ? `${gender} (${value})` : value;
}
