/** What must hold when a card travels in a file: it stays the same person to sites, and so does the one here. */
import type { Entry } from './entry.ts';
import type { Card } from './providers.ts';
import { withSpellings } from '../carddav/spelling.ts';
import type { Registry } from './registry.ts';

/** A file holds no copies of contacts, so what identities need from them goes into the card. */
export async function portable(registry: Registry, entry: Entry): Promise<Entry> {
  if (entry.card.kind !== 'uri') return entry;
  const copies = await registry.copies.get(entry.id);
  return copies ? { ...entry, card: withSpellings(entry.card, copies.subjects) } : entry;
}

function secretsOf(card: Card): string[] {
  if (card.kind !== 'openid') return [card.masterKey];
  const keys = card.deferred?.keys.map(({ d }) => d) ?? [];
  const secrets = [...keys, ...card.copies.map(({ key, token }) => key?.d ?? token)];
  return secrets.length > 0 ? secrets : [card.id];
}

/** Anyone can write an id into a file. Only the secret shows that two cards are versions of one. */
export function isSameCard(own: Card, other: Card): boolean {
  const secrets = secretsOf(own);
  return own.kind === other.kind && secretsOf(other).some((secret) => secrets.includes(secret));
}

/** Whether its issuer knows the card by its id, so that it cannot be given another. */
export function hasIssuersId({ kind }: Card): boolean {
  return kind === 'infocard';
}

/** The later version of a card, with the identities that the one here has given out. */
export function withIdentitiesOf(own: Card, later: Card): Card {
  return own.kind === 'uri' && later.kind === 'uri'
    ? { ...later, spellings: own.spellings ?? later.spellings }
    : later;
}
