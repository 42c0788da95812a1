/** The card values that the user has granted to an app. */
import { accessAt, withAccess } from '../cards/accessed.ts';
import { whyUnusable } from '../cards/card.ts';
import type { Entry } from '../cards/entry.ts';
import type { ClaimValue } from '../core/claims.ts';
import { CardcaseError } from '../core/errors.ts';
import { claimsNamed } from '../core/persona.ts';
import { pick } from '../core/records.ts';
import type { ScriptApp } from './app.ts';
import type { ScriptStores } from './stores.ts';

export interface GrantedValue {
  /** As the app wrote it in `entityParam`. */
  name: string;
  uri: string;
  value: ClaimValue;
}

/** A card that an app could be given, with the values that it would get. */
export interface CardOffer {
  id: string;
  name: string;
  values: GrantedValue[];
}

/** Within this time, a further read of the same claims is not worth a write to the vault. */
const SAME_VISIT_MILLISECONDS = 60_000;

function valuesOn({ card, provider }: Entry, names: string[], now: number): GrantedValue[] {
  const claims = whyUnusable(card, now) ? {} : provider.claims(card);
  return names.flatMap((name) =>
    Object.entries(pick(claims, claimsNamed(name))).map(([uri, value]) => ({ name, uri, value })),
  );
}

/** The card with the most of the attributes comes first. */
export async function cardOffers(
  { registry, now }: ScriptStores,
  names: string[],
): Promise<CardOffer[]> {
  const answered = ({ values }: CardOffer): number => new Set(values.map(({ name }) => name)).size;
  return (await registry.list()).entries
    .map((entry) => ({
      id: entry.id,
      name: entry.card.name,
      values: valuesOn(entry, names, now()),
    }))
    .sort((a, b) => answered(b) - answered(a));
}

/** Records the read in the card's accessed list first. Throws `locked` while the vault is. */
export async function readGranted(
  { registry, now }: ScriptStores,
  { id, name, cardId }: ScriptApp,
  origin: string,
  names: string[],
): Promise<GrantedValue[]> {
  if (cardId === undefined || names.length === 0) return [];
  const entry = await registry.get(cardId).catch((error: unknown) => {
    if (!(error instanceof CardcaseError) || error.code !== 'not-found') throw error;
  });
  const values = entry ? valuesOn(entry, names, now()) : [];
  if (!entry || values.length === 0) return [];

  const uris = values.map(({ uri }) => uri);
  const last = accessAt(entry, origin, id);
  const recorded =
    last !== undefined &&
    last.revokedAt === undefined &&
    now() - last.latestAt < SAME_VISIT_MILLISECONDS &&
    uris.every((uri) => last.claims.includes(uri));
  if (!recorded) {
    const recipient = { origin, app: { id, name } };
    await registry.updateOne(cardId, (fresh) => withAccess(fresh, recipient, uris, now()));
  }
  return values;
}
