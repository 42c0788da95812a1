/** What a card from a file does to the one that is here. No identity that a site has met changes. */
import { isPresent } from '../core/removal.ts';
import type { Entry } from '../cards/entry.ts';
import type { InfoCard } from './provider.ts';

export type Effect = 'new' | 'updated' | 'kept';

function isSame(a: InfoCard, b: InfoCard): boolean {
  const [one, other] = [a, b].map(({ terms, signer, issuedAt, expiresAt }) =>
    JSON.stringify([terms, signer, issuedAt, expiresAt]),
  );
  return one === other;
}

function mergedManaged(own: Entry, old: InfoCard, fresh: InfoCard): InfoCard | undefined {
  // Secrets that no site has met yet give way to a backup's, which sites may know.
  const restores =
    fresh.source === 'crds' &&
    old.masterKey !== fresh.masterKey &&
    old.source === 'crd' &&
    own.accessed.length === 0;
  const { masterKey, hashSalt } = restores ? fresh : old;
  const age = fresh.terms.version - old.terms.version;
  const replaces = age > 0 || (age === 0 && fresh.source === 'crd' && !isSame(old, fresh));
  return replaces || restores
    ? { ...(replaces ? fresh : old), color: old.color, masterKey, hashSalt }
    : undefined;
}

/** A personal card with the id of one that is here and another secret is somebody else's. */
export function isImpostor(own: Entry | undefined, { card }: Entry): boolean {
  if (!own) return false;
  if (own.card.kind !== card.kind) return true;
  return (
    own.card.kind === 'personal' &&
    card.kind === 'personal' &&
    own.card.masterKey !== card.masterKey
  );
}

export function merged(
  own: Entry | undefined,
  entry: Entry,
  now: number,
): { entry: Entry; effect: Effect } {
  if (!own) return { entry: { ...entry, editedAt: now }, effect: 'new' };
  if (isImpostor(own, entry)) return { entry: own, effect: 'kept' };
  const [old, fresh] = [own.card, entry.card];
  let card: Entry['card'] | undefined;
  if (old.kind === 'infocard' && fresh.kind === 'infocard') card = mergedManaged(own, old, fresh);
  if (old.kind === 'personal' && fresh.kind === 'personal' && entry.editedAt > own.editedAt)
    card = { ...old, name: fresh.name, claims: { ...old.claims, ...fresh.claims } };
  const edit = card && { card, revision: own.revision + 1, editedAt: now };
  const effect = card ? 'updated' : 'kept';
  // Anyone can write a managed card's file, and the user's trust was in the card as it was.
  const asks = !isPresent(own) || card?.kind === 'infocard';
  return {
    entry: { ...own, ...edit, policy: asks ? 'EveryTime' : own.policy, removedAt: undefined },
    effect: isPresent(own) ? effect : 'new',
  };
}
