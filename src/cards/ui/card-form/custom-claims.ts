/** Claims beyond the standard ones, in the form that they have while being typed. */
import { claimLabel, claimUri, standardName, type Claims } from '../../../core/claims.ts';
import { detailOf, plainName, type NamedKind } from '../../../core/details.ts';
import { CardcaseError } from '../../../core/errors.ts';
import { namedUri, type Labelled } from '../../../core/person.ts';

export type Part = [name: string, text: string];

export interface CustomClaim {
  uri: string;
  value: string | Part[];
}

export interface NamedDetail extends Labelled {
  kind: NamedKind;
}

export const ADDRESS: CustomClaim = {
  uri: 'https://schema.org/address',
  value: ['streetAddress', 'addressLocality', 'addressRegion', 'postalCode', 'addressCountry'].map(
    (name) => [name, ''],
  ),
};

export interface SortedClaims {
  /** Those that have a field of their own in the form. */
  claims: Claims;
  named: NamedDetail[];
  custom: CustomClaim[];
}

export function sortClaims(stored: Claims): SortedClaims {
  const sorted: SortedClaims = { claims: {}, named: [], custom: [] };
  for (const [uri, value] of Object.entries(stored)) {
    const detail = detailOf(uri);
    if (typeof value !== 'string') sorted.custom.push({ uri, value: Object.entries(value) });
    else if (detail?.form === 'named')
      sorted.named.push({ kind: detail.kind, label: detail.name, value });
    else if (detail ?? standardName(uri)) sorted.claims[uri] = value;
    else sorted.custom.push({ uri, value });
  }
  return sorted;
}

/** An object would silently keep only the last of two values with one name. */
function distinct<Value>(pairs: [string, Value][]): Record<string, Value> {
  const repeated = pairs.find(
    ([name], index) => pairs.findIndex(([other]) => other === name) < index,
  );
  if (!repeated) return Object.fromEntries(pairs);
  const [name] = repeated;
  const what = detailOf(name) ? claimLabel(name) : `“${name}”`;
  throw new CardcaseError('bad-request', `${what} is on the card twice.`);
}

export function joinClaims({ claims, named, custom }: SortedClaims): Claims {
  if (named.some(({ label, value }) => value.trim() && !plainName(label)))
    throw new CardcaseError('bad-request', 'Give each membership and field a name.');
  const own = named.map(({ kind, label, value }): [string, string] => [
    namedUri(kind, label),
    value.trim(),
  ]);
  const typed = custom.map(({ uri, value }): [string, Claims[string]] => [
    claimUri(uri.trim()),
    typeof value === 'string'
      ? value
      : distinct(value.filter(([, text]) => text).map(([name, text]) => [name.trim(), text])),
  ]);
  return distinct(
    [...Object.entries(claims), ...own, ...typed].filter(([, value]) => value !== ''),
  );
}
