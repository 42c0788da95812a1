/** Whether the shortcut fills at once. */
import { accessAt } from '../cards/accessed.ts';
import type { Entry } from '../cards/entry.ts';
import { mismatchOf } from '../cards/matching.ts';
import { mayBeSilent, type SilentRelease } from '../cards/policy.ts';
import { maySkipAsking } from '../cards/sites.ts';
import { untickedAt } from '../cards/unticked.ts';
import { earlierAt, offerFrom, picksIn, type FillAsking } from './asking.ts';
import type { Picks } from './offer.ts';

export interface SilentFill extends SilentRelease {
  picks: Picks;
}

function silentWith(entry: Entry, asking: FillAsking, unticked: string[]): SilentFill[] {
  const { origin } = asking;
  const { filled, consent: atSignIn } = accessAt(entry, origin) ?? {};
  const agreed = [...(filled ?? []), ...(atSignIn?.agreed ?? [])];
  const consent = (filled ?? atSignIn) && { agreed, declined: unticked };
  if (!maySkipAsking(entry, { origin, consent })) return [];
  const offer = offerFrom(entry, asking, {}, earlierAt(entry, origin, unticked));
  const rows = offer.rows.filter(({ uri }) => !unticked.includes(uri));
  const isAgreed = entry.policy === 'Never' || rows.every(({ uri }) => agreed.includes(uri));
  const claims = Object.fromEntries(rows.map(({ uri, value }) => [uri, value]));
  return isAgreed && rows.length > 0 ? [{ entry, claims, picks: picksIn(offer) }] : [];
}

export function silentFill(
  entries: Entry[],
  asking: FillAsking,
  now: number,
): SilentFill | undefined {
  if (!asking.mayBeSilent || !mayBeSilent(asking)) return undefined;
  const untickedOf = untickedAt(entries, asking.origin);
  const qualified = entries
    .filter((entry) => !mismatchOf(entry, asking, now))
    .flatMap((entry) => silentWith(entry, asking, untickedOf(entry)));
  return qualified.length === 1 ? qualified[0] : undefined;
}
