/** OpenID Connect's names for the standard claims, with a dot between an address and its parts. */
import { claimUri, type Claims, type StandardClaim } from '../core/claims.ts';
import type { CardRequest } from './request.ts';

/** What a request for an ID token wants in it. */
export interface IdTokenWishes {
  scopes: string[];
  claims: [name: string, essential: boolean][];
}

const byScope = {
  profile: {
    given_name: 'givenname',
    family_name: 'surname',
    birthdate: 'dateofbirth',
    website: 'webpage',
  },
  email: { email: 'emailaddress' },
  phone: { phone_number: 'mobilephone' },
  address: {
    'address.street_address': 'streetaddress',
    'address.locality': 'locality',
    'address.region': 'stateorprovince',
    'address.postal_code': 'postalcode',
    'address.country': 'country',
  },
} satisfies Record<string, Record<string, StandardClaim>>;

const all = Object.entries(byScope).flatMap(([scope, claims]) =>
  Object.entries(claims).map(([name, standard]) => ({ scope, name, uri: claimUri(standard) })),
);

export function standardUriOf(name: string): string | undefined {
  return all.find((claim) => claim.name === name)?.uri;
}

/** An address is not made essential part by part, since few have all of its parts. */
export function claimsWantedBy({
  scopes,
  claims,
}: IdTokenWishes): Pick<CardRequest, 'requiredClaims' | 'optionalClaims'> {
  const named = new Map(claims);
  const required = all.filter(({ name }) => named.get(name));
  const optional = all.filter(
    ({ scope, name }) => scopes.includes(scope) || named.has(name.replace(/\..*/, '')),
  );
  return {
    requiredClaims: required.map(({ uri }) => uri),
    optionalClaims: optional.filter((claim) => !required.includes(claim)).map(({ uri }) => uri),
  };
}

/** As members of an ID token. */
export function toOidcClaims(claims: Claims): Record<string, unknown> {
  const members: Record<string, unknown> = {};
  for (const { name, uri } of all.filter((claim) => claim.uri in claims)) {
    const [member = '', part] = name.split('.');
    members[member] = part
      ? { ...(members[member] as object | undefined), [part]: claims[uri] }
      : claims[uri];
  }
  return members;
}
