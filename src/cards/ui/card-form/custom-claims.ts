/** Claims beyond the standard ones, in the form that they have while being typed. */
import { claimUri, type Claims } from '../../../core/claims.ts';
import { CardcaseError } from '../../../core/errors.ts';

export type Part = [name: string, text: string];

export interface CustomClaim {
  uri: string;
  value: string | Part[];
}

export const ADDRESS: CustomClaim = {
  uri: 'https://schema.org/address',
  value: ['streetAddress', 'addressLocality', 'addressRegion', 'postalCode', 'addressCountry'].map(
    (name) => [name, ''],
  ),
};

export function toCustom([uri, value]: [string, Claims[string]]): CustomClaim {
  return { uri, value: typeof value === 'string' ? value : Object.entries(value) };
}

/** An object would silently keep only the last of two values with one name. */
function distinct<Value>(pairs: [string, Value][]): Record<string, Value> {
  const repeated = pairs.find(
    ([name], index) => pairs.findIndex(([other]) => other === name) < index,
  );
  if (repeated) throw new CardcaseError('bad-request', `“${repeated[0]}” is on the card twice.`);
  return Object.fromEntries(pairs);
}

export function withCustom(standard: Claims, custom: CustomClaim[]): Claims {
  const typed = custom.map(({ uri, value }): [string, Claims[string]] => [
    claimUri(uri.trim()),
    typeof value === 'string'
      ? value
      : distinct(value.filter(([, text]) => text).map(([name, text]) => [name.trim(), text])),
  ]);
  return distinct([...Object.entries(standard), ...typed].filter(([, value]) => value !== ''));
}
