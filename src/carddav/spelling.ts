/**
 * A contact's address is part of its identity at sites, and a server may write `@` today and `%40`
 * tomorrow. So an identity goes by the plain spelling, except for the contacts that a book had when
 * it was first read. Sites may know those by another spelling, which the card keeps. It also keeps the
 * origin that they first had, which behind a proxy can be an inner one until someone mends that.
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

const ORIGIN = /^\w+:\/\/[^/]*/;

/** What tells the contacts of one card apart, however their addresses are written. */
export function memberKey(address: string): string {
  return plainAddress(address).replace(ORIGIN, '');
}

export function isSameMember(address: string, other: string | undefined): boolean {
  return other !== undefined && memberKey(address) === memberKey(other);
}

/** False if it has only characters that no server escapes. */
export function mayBeRespelled(address: string): boolean {
  return /[^\w./-]/.test(address.replace(ORIGIN, ''));
}

/** Notes the origin and the spellings, once. Of two for one contact, the earlier in `subjects` counts. */
export function withSpellings(old: UriCard, subjects: Subject[]): UriCard {
  if (old.shape !== 'book') return old;
  const memberOrigin = old.memberOrigin ?? (old.subject ?? subjects[0])?.uri.match(ORIGIN)?.[0];
  const card = { ...old, memberOrigin };
  if (card.spellings) return card;
  const addresses = [card.subject ?? [], subjects].flat().map(({ uri }) => uri);
  const first = new Map(addresses.reverse().map((uri) => [plainAddress(uri), uri]));
  return {
    ...card,
    spellings: [...first].filter(([plain, uri]) => plain !== uri).map(([, uri]) => uri),
  };
}

export function identityAddress({ spellings, memberOrigin }: UriCard, written: string): string {
  const address = written.replace(ORIGIN, (origin) => memberOrigin ?? origin);
  if (!spellings) return address;
  const plain = plainAddress(address);
  return spellings.find((one) => plainAddress(one) === plain) ?? plain;
}
