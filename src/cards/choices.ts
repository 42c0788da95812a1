import { PPID, SAML_TOKEN_TYPES, type Claims } from '../core/claims.ts';
import { friendlyId } from '../core/saml/identity.ts';
import { accessAt } from './accessed.ts';
import type { ClaimsAsking } from './asking.ts';
import type { CardView } from './card.ts';
import { newEntry, viewOf, type Entry } from './entry.ts';
import { mismatchOf, tokenTypeFor, type Mismatch } from './matching.ts';
import { createPersonalCard } from './personal/provider.ts';
import type { Providers } from './providers.ts';
import { offeredClaims } from './release.ts';
import { searchCards } from './search.ts';
import { untickedAt } from './unticked.ts';

export interface Match {
  card: CardView;
  offered: Claims;
  /** The claims that the user has unticked at this site before. */
  unticked: string[];
  /** Whether its token is XML, which is encrypted where the site's certificate is known. */
  xmlToken: boolean;
  /** The short form of a SAML token's PPID. */
  friendlyId?: string;
}

/** What the selector shows. */
export interface Choices {
  /** The card last used at this site comes first, and those that need a sign-in last. */
  matching: Match[];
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
function whyNot(entry: Entry, asking: ClaimsAsking, now: number): Mismatch | undefined {
  const { request } = asking;
  const mismatch = mismatchOf(entry, asking, now);
  if (mismatch ?? !request.withoutToken) return mismatch;
  const useful = entry.provider
    .supportedClaims(entry.card)
    .some((uri) => request.optionalClaims.includes(uri));
  return useful ? undefined : { reason: 'claims', missing: request.optionalClaims };
}

async function matchOf(
  entry: Entry,
  asking: ClaimsAsking,
  unticked: string[],
  now: number,
): Promise<Match> {
  const [card, offered] = [viewOf(entry, now), await offeredClaims(entry, asking)];
  const saml = SAML_TOKEN_TYPES.includes(tokenTypeFor(entry, asking.request));
  const ppid = saml && offered[PPID];
  return {
    card,
    offered,
    unticked,
    xmlToken: saml || card.remoteClaims !== undefined,
    friendlyId: typeof ppid === 'string' && ppid ? friendlyId(ppid) : undefined,
  };
}

export async function choicesFor(
  providers: Providers,
  entries: Entry[],
  asking: ClaimsAsking,
  now: number,
  query = '',
  /** For a form, whose claims depend on what the card holds. */
  askedOf: (entry: Entry) => ClaimsAsking = () => asking,
): Promise<Choices> {
  const { origin, request } = asking;
  const usedAt = (entry: Entry): number => accessAt(entry, origin)?.latestAt ?? 0;
  const needsSignIn = ({ provider }: Entry): number => Number('remoteClaims' in provider);
  const judged = searchCards(entries, query)
    .map((entry) => ({ entry, mismatch: whyNot(entry, askedOf(entry), now), used: usedAt(entry) }))
    .sort((a, b) => b.used - a.used || needsSignIn(a.entry) - needsSignIn(b.entry));
  const matching = judged.filter(({ mismatch }) => !mismatch).slice(0, MOST_SHOWN);
  const others = judged
    .flatMap(({ entry, mismatch }) => (mismatch ? { entry, mismatch } : []))
    .slice(0, MOST_SHOWN);
  const untickedOf = untickedAt(entries, origin);
  const blank = createPersonalCard({ name: '', color: '', claims: {} }, now);
  return {
    matching: await Promise.all(
      matching.map(({ entry }) => matchOf(entry, askedOf(entry), untickedOf(entry), now)),
    ),
    others: others.map(({ entry, mismatch }) => ({ card: viewOf(entry, now), mismatch })),
    cardCount: entries.length,
    personalCardsFit: !mismatchOf(
      newEntry(providers, blank, now),
      { ...asking, request: { ...request, requiredClaims: [] } },
      now,
    ),
    firstVisit: !entries.some((entry) => accessAt(entry, origin)),
  };
}
