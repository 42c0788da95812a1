/** The accessed list: which site has had which claims of a card, and when. */
import type { Access, Consent, Entry } from './entry.ts';

/** Who got claims: a site, or an app at a site. */
export type Recipient = Pick<Access, 'origin' | 'app' | 'copy'>;

/** The site's own line, or with `appId` that app's. */
export function accessAt({ accessed }: Entry, origin: string, appId?: string): Access | undefined {
  return accessed.find((access) => access.origin === origin && access.app?.id === appId);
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
  { origin, app, copy }: Recipient,
  claims: string[],
  now: number,
  consent?: Consent,
): Entry {
  const old = accessAt(entry, origin, app?.id);
  const access: Access = {
    origin,
    app,
    copy: copy ?? old?.copy,
    firstAt: old?.firstAt ?? now,
    latestAt: now,
    claims: union(old?.claims ?? [], claims),
    consent: consent ? mergeConsent(old?.consent, consent) : old?.consent,
  };
  return { ...entry, accessed: [access, ...entry.accessed.filter((other) => other !== old)] };
}

/** Joins a restored list to this one. Consent stays as it is here, so a restore undoes no revoking. */
export function mergeAccessed(own: Access[], restored: Access[]): Access[] {
  const keyOf = ({ origin, app }: Access): string => `${origin} ${app?.id ?? ''}`;
  const merged = new Map(own.map((access) => [keyOf(access), access]));
  for (const other of restored) {
    const access = merged.get(keyOf(other)) ?? { ...other, consent: undefined };
    merged.set(keyOf(other), {
      ...access,
      firstAt: Math.min(access.firstAt, other.firstAt),
      latestAt: Math.max(access.latestAt, other.latestAt),
      claims: union(access.claims, other.claims),
    });
  }
  return [...merged.values()].sort((a, b) => b.latestAt - a.latestAt);
}
