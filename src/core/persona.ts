/** The names by which apps ask for attributes: Higgins' Persona vocabulary, or claim URIs. */
import { claimLabel, claimUri, standardClaims, type StandardClaim } from './claims.ts';

const namespaces = {
  p: 'http://www.eclipse.org/higgins/ontologies/2010/6/persona#',
  fp: 'http://www.eclipse.org/higgins/ontologies/fp#',
  v: 'http://www.w3.org/2006/vcard/ns#',
  vcard: 'http://www.w3.org/2006/vcard/ns#',
  foaf: 'http://xmlns.com/foaf/0.1/',
};

/** By the name without its prefix, case and hyphens. A standard claim's own name works too. */
const claimsByTerm = new Map<string, StandardClaim[]>([
  ...(Object.keys(standardClaims) as StandardClaim[]).map((name): [string, StandardClaim[]] => [
    name,
    [name],
  ]),
  ...(
    [
      ['firstname', ['givenname']],
      ['familyname lastname', ['surname']],
      ['email mbox', ['emailaddress']],
      ['address street', ['streetaddress']],
      ['city', ['locality']],
      ['region state', ['stateorprovince']],
      ['zip zipcode postcode', ['postalcode']],
      ['countryname', ['country']],
      ['tel phone', ['mobilephone', 'homephone', 'otherphone']],
      ['bday birthdate', ['dateofbirth']],
      ['url page homepage', ['webpage']],
    ] satisfies [string, StandardClaim[]][]
  ).flatMap(([terms, claims]) =>
    terms.split(' ').map((term): [string, StandardClaim[]] => [term, claims]),
  ),
]);

/** `postal-code` for `p:postal-code`, `postalcode` for that claim's URI. */
export function localName(name: string): string {
  return name.split(/[:/#]/).findLast(Boolean) ?? name;
}

/** The URIs of the claims that answer to a name. One that is not standard is a custom claim. */
export function claimsNamed(name: string): string[] {
  const local = localName(name);
  const [prefix, namespace] =
    Object.entries(namespaces).find(([short, uri]) =>
      [`${short}:${local}`, uri + local].includes(name),
    ) ?? [];
  if (!prefix || !namespace) return [claimUri(name)];
  const standard = claimsByTerm.get(local.toLowerCase().replace(/[-_]/g, '')) ?? [];
  return [...standard.map(claimUri), namespace + local, `${prefix}:${local}`];
}

/** "Postal code". A custom attribute keeps the name that the app gave. */
export function attributeLabel(name: string): string {
  const labels = claimsNamed(name).flatMap((uri) =>
    claimLabel(uri) === uri ? [] : claimLabel(uri),
  );
  return labels.join(', ') || name;
}
