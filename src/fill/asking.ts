/** A form's request for a card. Which claims it asks for depends on what each card holds. */
import { accessAt } from '../cards/accessed.ts';
import type { ClaimsAsking, Site } from '../cards/asking.ts';
import type { CardView } from '../cards/card.ts';
import type { Choices } from '../cards/choices.ts';
import type { Entry } from '../cards/entry.ts';
import type { Claims } from '../core/claims.ts';
import { uriOf } from './homes.ts';
import { offerOf, type Offer, type Picks } from './offer.ts';
import type { Wanted } from './plan.ts';

export interface FillAsking extends ClaimsAsking {
  wanted: Wanted;
  /** Set if it began with the shortcut. A page can trick a click onto the field's button. */
  mayBeSilent?: boolean;
}

export interface FillChoices extends Choices {
  /** By card: what `earlierAt` gives. */
  earlier: Record<string, string[]>;
}

export function askingFor<Asked extends Site>(site: Asked, uris: string[]): Asked & ClaimsAsking {
  const optionalClaims = [...new Set(uris)];
  return { ...site, request: { requiredClaims: [], optionalClaims, withoutToken: true } };
}

export function formAsking(site: Site, wanted: Wanted): FillAsking & { channel: 'fill' } {
  const uris = wanted.keys.flatMap((keys) => keys.slice(0, 1)).map(uriOf);
  return { ...askingFor(site, uris), wanted, channel: 'fill' };
}

/** What was picked here before. One that was then unticked counts, or the next would go in its place. */
export function earlierAt(entry: Entry, origin: string, unticked: string[]): string[] {
  return [...(accessAt(entry, origin)?.filled ?? []), ...unticked];
}

/** For an address book, those of the contact that was picked. */
export function claimsToFill({ claims, context }: Pick<CardView, 'claims' | 'context'>): Claims {
  return context?.subject?.claims ?? claims;
}

export function offerFrom(
  { card, provider }: Entry,
  { wanted }: FillAsking,
  picks: Picks = {},
  earlier: string[] = [],
): Offer {
  const claims = claimsToFill({ claims: provider.claims(card), context: provider.context?.(card) });
  return offerOf(claims, wanted, picks, earlier);
}

export function picksIn({ several }: Offer): Record<string, string> {
  return Object.fromEntries(several.map(({ group, chosen }) => [group, chosen]));
}
