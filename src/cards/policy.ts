/** Whether a request is answered without asking the user. */
import { RESOURCE_UDR, type Claims } from '../core/claims.ts';
import { pick } from '../core/records.ts';
import { isSecure } from '../core/urls.ts';
import { accessAt } from './accessed.ts';
import type { ClaimsAsking, Site } from './asking.ts';
import type { Entry } from './entry.ts';
import { mismatchOf } from './matching.ts';
import { offeredClaims } from './release.ts';
import { maySkipAsking } from './sites.ts';
import { untickedAt } from './unticked.ts';

export interface SilentRelease {
  entry: Entry;
  claims: Claims;
}

/** Whether any card could go without asking, given where the request is from. */
export function mayBeSilent({ origin, embeddedIn, linkedFrom, isPrivate }: Site): boolean {
  return !isPrivate && (embeddedIn ?? linkedFrom) === undefined && isSecure(new URL(origin));
}

async function silentClaims(
  entry: Entry,
  asking: ClaimsAsking,
  unticked: string[],
  now: number,
): Promise<Claims | undefined> {
  const { origin, request } = asking;
  const consent = accessAt(entry, origin)?.consent;
  if (!maySkipAsking(entry, { origin, consent }) || mismatchOf(entry, asking, now))
    return undefined;
  const offered = await offeredClaims(entry, asking);
  const current = consent?.privacyVersion === request.privacyVersion ? consent : undefined;
  const { agreed = [], declined = [] } = current ?? {};

  if (entry.policy === 'FirstTime') {
    const decided = (uri: string): boolean =>
      agreed.includes(uri) || (declined.includes(uri) && !request.requiredClaims.includes(uri));
    if (!current || !Object.keys(offered).every(decided)) return undefined;
  }
  // A link that lasts is for the user to give, even to a listed site.
  if (request.requiredClaims.includes(RESOURCE_UDR) && !agreed.includes(RESOURCE_UDR))
    return undefined;
  // Nor does a site get an unticked claim by requiring it next time.
  if (request.requiredClaims.some((uri) => unticked.includes(uri) && !agreed.includes(uri)))
    return undefined;
  // An optional claim goes only where the user has ticked it before.
  return pick(offered, [
    ...request.requiredClaims,
    ...agreed.filter((uri) => !unticked.includes(uri)),
  ]);
}

export async function silentRelease(
  entries: Entry[],
  asking: ClaimsAsking,
  now: number,
): Promise<SilentRelease | undefined> {
  if (!mayBeSilent(asking) || asking.encryption?.warning !== undefined) return undefined;
  const qualified: SilentRelease[] = [];
  const untickedOf = untickedAt(entries, asking.origin);
  for (const entry of entries) {
    const claims = await silentClaims(entry, asking, untickedOf(entry), now);
    if (claims) qualified.push({ entry, claims });
  }
  return qualified.length === 1 ? qualified[0] : undefined;
}
