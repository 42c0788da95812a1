/**
 * A contact's address is part of its identity at sites, and a server may write `@` today and `%40`
 * tomorrow. So an identity goes by the plain spelling, except for the contacts that a book had when
 * it was first read. Sites may know those by another spelling, which the card keeps.
 */
import type { Subject } from '../cards/card.ts';
import type { UriCard } from './card.ts';

/** The characters that mean the same in a path's segment whether they are escaped or not. */
const PLAIN = /[\w.~!$&'()*+,;=:@-]/;

/** Identities depend on this, so it must never change. */
export function plainAddress(address: string): string {
  return address.replace(/(?<=^\w+:\/\/[^/]*)\/[^?#]*/, (path) =>
    path.replace(/%([\da-f]{2})|[[\]|^%]/gi, (found, hex?: string) => {
      const code = hex ? parseInt(hex, 16) : found.charCodeAt(0);
      const char = String.fromCharCode(code);
      return PLAIN.test(char) ? char : `%${code.toString(16).toUpperCase().padStart(2, '0')}`;
    }),
  );
}

export function isSameAddress(address: string, other: string | undefined): boolean {
  return other !== undefined && plainAddress(address) === plainAddress(other);
}

/** Notes the spellings, once. Of two for one contact, the earlier in `subjects` counts. */
export function withSpellings(card: UriCard, subjects: Subject[]): UriCard {
  if (card.shape !== 'book' || card.spellings) return card;
  const addresses = [card.subject ?? [], subjects].flat().map(({ uri }) => uri);
  const first = new Map(addresses.reverse().map((uri) => [plainAddress(uri), uri]));
  return {
    ...card,
    spellings: [...first].filter(([plain, uri]) => plain !== uri).map(([, uri]) => uri),
  };
}

export function identityAddress({ spellings }: UriCard, address: string): string {
  if (!spellings) return address;
  const plain = plainAddress(address);
  return spellings.find((one) => plainAddress(one) === plain) ?? plain;
}
