import { CardcaseError } from '../../core/errors.ts';
import { createQueue } from '../../core/queue.ts';
import { isAnswer, type Query } from '../../core/sd-jwt/dcql.ts';
import type { OpenIdRequest } from '../format/request.ts';
import type { VpToken } from '../format/response.ts';
import { digestOf, disclosing } from '../../core/sd-jwt/sd-jwt.ts';
import { withAccess } from '../../cards/accessed.ts';
import type { Entry } from '../../cards/entry.ts';
import { signWith } from '../keys.ts';
import type { Registry } from '../../cards/registry.ts';
import { candidateFor, claimsSentBy, type Candidate } from './candidates.ts';
import type { CardPick } from './choices.ts';

export interface Presenting {
  origin: string;
  request: OpenIdRequest & { query: Query };
  picks: CardPick[];
  /** True if the policy decided, and not the user. */
  silent?: boolean;
  isPrivate?: boolean;
}

/** One at a time, so that two sites are never handed the same unused copy. */
const inTurn = createQueue();

async function presentationOf(
  { credential, paths, key }: Candidate,
  { audience, nonce }: OpenIdRequest,
  now: number,
): Promise<string> {
  const token = disclosing(credential, paths);
  if (!key) return token;
  const payload = { aud: audience, nonce, sd_hash: await digestOf(token, credential.hash) };
  return token + (await signWith(key, { typ: 'kb+jwt' }, payload, now));
}

function withUse(
  entry: Entry,
  used: Candidate,
  { origin, silent, isPrivate }: Presenting,
  now: number,
): Entry {
  const { card } = entry;
  if (card.kind !== 'openid' || used.entry.id !== entry.id) return entry;
  if (isPrivate) {
    // Neither the site nor the time is kept. The copy is spent, or the next site would get it too.
    return used.copy < card.copiesUsed
      ? entry
      : { ...entry, card: { ...card, copiesUsed: used.copy + 1 }, editedAt: entry.editedAt + 1 };
  }
  const agreed = claimsSentBy(used);
  return {
    ...withAccess(
      entry,
      { origin, copy: used.copy },
      agreed,
      now,
      silent ? undefined : { agreed, declined: [] },
    ),
    card: { ...card, copiesUsed: Math.max(card.copiesUsed, used.copy + 1) },
    // So that restoring an older backup does not make a used copy look new.
    editedAt: now,
  };
}

/** Discloses only what the query asks of each card. It is recorded first. */
export function present(registry: Registry, presenting: Presenting, now: number): Promise<VpToken> {
  const { origin, request, picks } = presenting;
  return inTurn(async () => {
    if (
      !isAnswer(
        request.query,
        picks.map(({ queryId }) => queryId),
      )
    ) {
      throw new CardcaseError('bad-request', 'These cards do not answer the request.');
    }
    const used: Candidate[] = [];
    const answers = new Map<string, string[]>();
    for (const { queryId, cardId } of picks) {
      const query = request.query.credentials.find(({ id }) => id === queryId);
      const candidate =
        query && (await candidateFor(await registry.get(cardId), query, origin, now));
      if (!candidate || 'reason' in candidate)
        throw new CardcaseError('conflict', 'A card can no longer be sent. Check the cards again.');
      used.push(candidate);
      answers.set(queryId, [
        ...(answers.get(queryId) ?? []),
        await presentationOf(candidate, request, now),
      ]);
    }
    await registry.update((entries) =>
      entries
        .filter(({ id }) => used.some(({ entry }) => entry.id === id))
        .map((entry) =>
          used.reduce((changed, one) => withUse(changed, one, presenting, now), entry),
        ),
    );
    return Object.fromEntries(answers);
  });
}
