import { isSameSite } from '../core/same-site.ts';
import { standingOf, withoutSite } from './access-list.ts';
import { accessBySite, untickedOn } from './accessed.ts';
import type { Access, Entry } from './entry.ts';

export interface SiteHolding extends Access {
  cardId: string;
  cardName: string;
  /** Whether the site can get this card again without the user being asked. */
  silent: boolean;
}

/** Whether the card's policy lets this site have it unasked, if the request itself allows that. */
export function maySkipAsking(
  { card, provider, policy, accessList }: Entry,
  { origin, consent }: Pick<Access, 'origin' | 'consent'>,
): boolean {
  // Whatever the policy, the user sees what a token service says, and picks among many subjects.
  const needsUser = provider.remoteClaims ?? provider.context?.(card).subjectCount;
  if (policy === 'EveryTime' || needsUser !== undefined) return false;
  const standing = standingOf(accessList, origin);
  return policy === 'Never'
    ? standing === 'listed'
    : standing !== 'excepted' && consent !== undefined;
}

/** Who has what: every site that has had anything from any card, the most recent first. */
export function holdings(entries: Entry[]): SiteHolding[] {
  return entries
    .flatMap((entry) =>
      accessBySite(entry).map((access) => ({
        ...access,
        cardId: entry.id,
        cardName: entry.card.name,
        silent: !access.app && maySkipAsking(entry, access),
      })),
    )
    .sort((a, b) => b.latestAt - a.latestAt);
}

/** The site must ask again. The line stays, since the site still has what it was sent. */
export function withSiteRevoked(entry: Entry, origin: string, now: number): Entry {
  return {
    ...entry,
    accessList: withoutSite(entry.accessList, origin),
    accessed: entry.accessed.map((access) =>
      isSameSite(access.origin, origin)
        ? {
            ...access,
            consent: undefined,
            filled: undefined,
            unticked: untickedOn(access),
            revokedAt: now,
          }
        : access,
    ),
  };
}
