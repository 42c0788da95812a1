/** What a URI card's subjects can have: single values, and vCard's structured values made of them. */
import { claimUri, PPID, standardClaims, type Claims, type StandardClaim } from '../core/claims.ts';
import { detailUri } from '../core/details.ts';
import type { Attribute } from '../cards/card.ts';

const VCARD = 'http://www.w3.org/2006/vcard/ns#';

const structured: Record<string, Record<string, StandardClaim>> = {
  [`${VCARD}n`]: { 'given-name': 'givenname', 'family-name': 'surname' },
  [`${VCARD}adr`]: {
    'street-address': 'streetaddress',
    locality: 'locality',
    region: 'stateorprovince',
    'postal-code': 'postalcode',
    'country-name': 'country',
  },
};

export function modelOf(editable: boolean): Attribute[] {
  const simple = Object.keys(standardClaims)
    .map(claimUri)
    .filter((uri) => uri !== PPID);
  const details = (['title', 'middlename', 'company', 'jobtitle'] as const).map((name) =>
    detailUri({ form: 'single', name }),
  );
  return [
    ...[...simple, ...details].map((uri) => ({ uri, editable })),
    ...Object.entries(structured).map(([uri, parts]) => ({
      uri,
      parts: Object.keys(parts),
      editable,
    })),
  ];
}

export function withStructured(claims: Record<string, string>): Claims {
  const all: Claims = { ...claims };
  for (const [uri, parts] of Object.entries(structured)) {
    const values = Object.entries(parts).flatMap(([part, claim]) => {
      const value = claims[claimUri(claim)];
      return value ? [[part, value] as const] : [];
    });
    if (values.length > 0) all[uri] = Object.fromEntries(values);
  }
  return all;
}
