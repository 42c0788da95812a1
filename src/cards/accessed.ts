/** The accessed list: which site has had which claims of a card, and when. */
import { withoutSite } from './access-list.ts';
import type { Access, Consent, Entry } from './entry.ts';

export function accessAt({ accessed }: Entry, origin: string): Access | undefined {
  return accessed.find((access) => access.origin === origin);
}

function union(a: readonly string[], b: readonly string[]): string[] {
  return [...new Set([...a, ...b])];
}

/** A later decision on a claim replaces an earlier one. A new privacy notice voids all of them. */
function mergeConsent(old: Consent | undefined, fresh: Consent): Consent {
  if (!old || old.privacyVersion !== fresh.privacyVersion) return fresh;
  return {
    ...fresh,
    agreed: union(old.agreed, fresh.agreed).filter((uri) => !fresh.declined.includes(uri)),
    declined: union(old.declined, fresh.declined).filter((uri) => !fresh.agreed.includes(uri)),
  };
}

/** `consent` is absent for a release that was silent, or that filled a form. */
export function withAccess(
  entry: Entry,
  origin: string,
  claims: string[],
  now: number,
  consent?: Consent,
): Entry {
  const old = accessAt(entry, origin);
  const access: Access = {
    origin,
    firstAt: old?.firstAt ?? now,
    latestAt: now,
    claims: union(old?.claims ?? [], claims),
    consent: consent ? mergeConsent(old?.consent, consent) : old?.consent,
  };
  return { ...entry, accessed: [access, ...entry.accessed.filter((other) => other !== old)] };
}

/** The site must ask again. The line stays, since the site still has what it was sent. */
export function withSiteRevoked(entry: Entry, origin: string, now: number): Entry {
  return {
    ...entry,
    accessList: withoutSite(entry.accessList, origin),
    accessed: entry.accessed.map((access) =>
      access.origin === origin ? { ...access, consent: undefined, revokedAt: now } : access,
    ),
  };
}

/** Joins a restored list to this one. Consent stays as it is here, so a restore undoes no revoking. */
export function mergeAccessed(own: Access[], restored: Access[]): Access[] {
  const merged = new Map(own.map((access) => [access.origin, access]));
  for (const other of restored) {
    const access = merged.get(other.origin) ?? { ...other, consent: undefined };
    merged.set(other.origin, {
      ...access,
      firstAt: Math.min(access.firstAt, other.firstAt),
      latestAt: Math.max(access.latestAt, other.latestAt),
      claims: union(access.claims, other.claims),
    });
  }
  return [...merged.values()].sort((a, b) => b.latestAt - a.latestAt);
}
