/** What the selector shows for a query, and what the policy answers without it. */
import { accessAt } from '../../cards/accessed.ts';
import type { Site } from '../../cards/asking.ts';
import type { CardView } from '../../cards/card.ts';
import type { Choices } from '../../cards/choices.ts';
import { viewOf, type Entry } from '../../cards/entry.ts';
import type { Mismatch } from '../../cards/matching.ts';
import { mayBeSilent } from '../../cards/policy.ts';
import { maySkipAsking } from '../../cards/sites.ts';
import { feasibleSets, type Query } from '../../core/sd-jwt/dcql.ts';
import { candidateFor, claimsSentBy, type Candidate } from './candidates.ts';

export interface Offering extends Pick<Candidate, 'asked' | 'always' | 'shared'> {
  card: CardView;
}

export interface QueryChoices extends Pick<Choices, 'others' | 'firstVisit'> {
  /** With only the options that can be met. Absent if the query cannot be. */
  sets?: Query['sets'];
  /** The card last used at this site comes first. */
  queries: { id: string; multiple: boolean; offerings: Offering[] }[];
}

/** One card as the answer to one credential query. */
export interface CardPick {
  queryId: string;
  cardId: string;
}

const MOST_SHOWN = 200;

export async function queryChoices(
  entries: Entry[],
  query: Query,
  origin: string,
  now: number,
): Promise<QueryChoices> {
  const usedAt = (entry: Entry): number => accessAt(entry, origin)?.latestAt ?? 0;
  const sorted = entries.toSorted((a, b) => usedAt(b) - usedAt(a));
  const mismatches = new Map<Entry, Mismatch>();
  const matching = new Set<Entry>();
  const queries: QueryChoices['queries'] = [];
  for (const one of query.credentials) {
    const offerings: Offering[] = [];
    for (const entry of sorted) {
      const result = await candidateFor(entry, one, origin, now);
      if ('reason' in result) {
        // That it is of another type says the least, if another query has more to say.
        if (result.reason !== 'type' || !mismatches.has(entry)) mismatches.set(entry, result);
      } else if (offerings.length < MOST_SHOWN) {
        matching.add(entry);
        offerings.push({
          card: viewOf(entry, now),
          asked: result.asked,
          always: result.always,
          shared: result.shared,
        });
      }
    }
    queries.push({ id: one.id, multiple: one.multiple, offerings });
  }
  const others = [...mismatches].filter(([entry]) => !matching.has(entry));
  return {
    queries,
    sets: feasibleSets(query, (id) =>
      queries.some((one) => one.id === id && one.offerings.length > 0),
    ),
    others: others
      .sort(([, a], [, b]) => Number(a.reason === 'type') - Number(b.reason === 'type'))
      .slice(0, MOST_SHOWN)
      .map(([entry, mismatch]) => ({ card: viewOf(entry, now), mismatch })),
    firstVisit: !entries.some((entry) => accessAt(entry, origin)),
  };
}

/** Only a query for one card is answered without asking, and only if exactly one qualifies. */
export async function silentPick(
  entries: Entry[],
  query: Query,
  asking: Site,
  now: number,
): Promise<CardPick | undefined> {
  const [only, ...more] = query.credentials;
  if (
    !only ||
    more.length > 0 ||
    !query.sets.some(({ required }) => required) ||
    !mayBeSilent(asking)
  )
    return undefined;
  const { origin } = asking;
  const qualified: Entry[] = [];
  for (const entry of entries) {
    const consent = accessAt(entry, origin)?.consent;
    const result =
      maySkipAsking(entry, { origin, consent }) && (await candidateFor(entry, only, origin, now));
    if (!result || 'reason' in result) continue;
    if (
      entry.policy === 'Never' ||
      claimsSentBy(result).every((uri) => consent?.agreed.includes(uri))
    )
      qualified.push(entry);
  }
  return qualified.length === 1 && qualified[0]
    ? { queryId: only.id, cardId: qualified[0].id }
    : undefined;
}
