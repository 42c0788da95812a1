import type { Claims } from '../core/claims.ts';
import { accessAt } from './accessed.ts';
import type { CardView } from './card.ts';
import { viewOf, type Entry } from './entry.ts';
import { mismatchOf, type Mismatch } from './matching.ts';
import { providerOf, type Card } from './providers/index.ts';
import { createPersonalCard } from './providers/personal/provider.ts';
import { offeredClaims, type Asking } from './release.ts';
import { searchCards } from './search.ts';

/** What the selector shows. */
export interface Choices {
  /** The card last used at this site comes first. */
  matching: { card: CardView; offered: Claims }[];
  others: { card: CardView; mismatch: Mismatch }[];
  /** Of all cards, whatever was searched for. */
  cardCount: number;
  /** Whether a personal card made now could answer the request. */
  personalCardsFit: boolean;
  firstVisit: boolean;
}

/** Beyond this, a card is reached by searching. */
const MOST_SHOWN = 200;

/** A form needs no claim in particular, but a card with none of them is of no use for it. */
function whyNot(card: Card, { request, fill }: Asking, now: number): Mismatch | undefined {
  const mismatch = mismatchOf(card, request, now);
  if (mismatch ?? !fill) return mismatch;
  const useful = providerOf(card)
    .supportedClaims(card)
    .some((uri) => request.optionalClaims.includes(uri));
  return useful ? undefined : { reason: 'claims', missing: request.optionalClaims };
}

export async function choicesFor(
  entries: Entry[],
  asking: Asking,
  now: number,
  query = '',
): Promise<Choices> {
  const { origin, request } = asking;
  const usedAt = (entry: Entry): number => accessAt(entry, origin)?.latestAt ?? 0;
  const judged = searchCards(entries, query)
    .map((entry) => ({ entry, mismatch: whyNot(entry.card, asking, now), used: usedAt(entry) }))
    .sort((a, b) => b.used - a.used);
  const matching = judged.filter(({ mismatch }) => !mismatch).slice(0, MOST_SHOWN);
  const others = judged
    .flatMap(({ entry, mismatch }) => (mismatch ? { entry, mismatch } : []))
    .slice(0, MOST_SHOWN);
  const blank = createPersonalCard({ name: '', color: '', claims: {} }, now);
  return {
    matching: await Promise.all(
      matching.map(async ({ entry }) => ({
        card: viewOf(entry, now),
        offered: await offeredClaims(entry.card, asking),
      })),
    ),
    others: others.map(({ entry, mismatch }) => ({ card: viewOf(entry, now), mismatch })),
    cardCount: entries.length,
    personalCardsFit: !mismatchOf(blank, { ...request, requiredClaims: [] }, now),
    firstVisit: !entries.some((entry) => accessAt(entry, origin)),
  };
}
