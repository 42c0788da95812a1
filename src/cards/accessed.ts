/**
 * The accessed list: which site has had which claims of a card, and when. Each spelling of a site has
 * a line of its own, since it may have seen its own copy of the card. They are read as one.
 */
import { isSameSite, plainOrigin } from '../core/same-site.ts';
import type { Access, Consent, Entry } from './entry.ts';

/** Who got claims: a site, or an app at a site. */
export type Recipient = Pick<Access, 'origin' | 'app' | 'copy'>;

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

/** A line that has no list of its own has only what was left unticked at sign-in. */
export function untickedOn(access: Access | undefined): string[] {
  return access?.unticked ?? access?.consent?.declined ?? [];
}

/** Where two spellings disagree, the more careful answer holds. */
function joined(a: Access, b: Access): Access {
  const [old, fresh] = a.latestAt < b.latestAt ? [a, b] : [b, a];
  const revokedAt = Math.max(old.revokedAt ?? -1, fresh.revokedAt ?? -1);
  const consent = fresh.consent ? mergeConsent(old.consent, fresh.consent) : old.consent;
  return {
    ...fresh,
    firstAt: Math.min(old.firstAt, fresh.firstAt),
    claims: union(old.claims, fresh.claims),
    copy: fresh.copy ?? old.copy,
    consent: revokedAt < 0 ? consent : undefined,
    filled: revokedAt < 0 ? fresh.filled : undefined,
    unticked: union(untickedOn(old), untickedOn(fresh)),
    revokedAt: revokedAt >= fresh.latestAt ? revokedAt : undefined,
  };
}

function linesAt({ accessed }: Entry, origin: string, appId?: string): Access[] {
  return accessed.filter((access) => access.app?.id === appId && isSameSite(access.origin, origin));
}

/** The site's own line, or with `appId` that app's. */
export function accessAt(entry: Entry, origin: string, appId?: string): Access | undefined {
  const lines = linesAt(entry, origin, appId);
  if (lines.length < 2) return lines[0];
  const all = lines.reduce(joined);
  return { ...all, copy: lines.find((line) => line.origin === origin)?.copy ?? all.copy };
}

/** One line for each site, and one for each app there. */
export function accessBySite({ accessed }: Entry): Access[] {
  const sites = new Map<string, Access>();
  for (const access of accessed) {
    const origin = plainOrigin(access.origin);
    const key = `${origin} ${access.app?.id ?? ''}`;
    const other = sites.get(key);
    sites.set(key, { ...(other ? joined(other, access) : access), origin });
  }
  return [...sites.values()];
}

/** Changes what the user has decided for a site, under all of its spellings. */
export function withChangedAccess(
  entry: Entry,
  origin: string,
  change: Pick<Access, 'consent' | 'filled' | 'unticked' | 'revokedAt'>,
  appId?: string,
): Entry {
  const lines = linesAt(entry, origin, appId);
  const accessed = entry.accessed.map((line) =>
    lines.includes(line) ? { ...line, ...change } : line,
  );
  return { ...entry, accessed };
}

/** `consent` is absent for a release that was silent, or that filled a form. */
export function withAccess(
  entry: Entry,
  { origin, app, copy }: Recipient,
  claims: string[],
  now: number,
  consent?: Consent,
): Entry {
  const site = accessAt(entry, origin, app?.id);
  const old = linesAt(entry, origin, app?.id).find((line) => line.origin === origin);
  const access: Access = {
    origin,
    app,
    copy: copy ?? old?.copy,
    firstAt: old?.firstAt ?? now,
    latestAt: now,
    claims: union(old?.claims ?? [], claims),
  };
  const accessed = [access, ...entry.accessed.filter((other) => other !== old)];
  const decided = {
    consent: consent ? mergeConsent(site?.consent, consent) : site?.consent,
    filled: site?.filled,
    unticked: site && untickedOn(site),
    revokedAt: undefined,
  };
  return withChangedAccess({ ...entry, accessed }, origin, decided, app?.id);
}

/** Joins a restored list to this one. Consent stays as it is here, so a restore undoes no revoking. */
export function mergeAccessed(own: Access[], restored: Access[]): Access[] {
  const keyOf = ({ origin, app }: Access): string => `${origin} ${app?.id ?? ''}`;
  const merged = new Map(own.map((access) => [keyOf(access), access]));
  for (const other of restored) {
    const access = merged.get(keyOf(other)) ?? {
      ...other,
      consent: undefined,
      unticked: untickedOn(other),
    };
    merged.set(keyOf(other), {
      ...access,
      firstAt: Math.min(access.firstAt, other.firstAt),
      latestAt: Math.max(access.latestAt, other.latestAt),
      claims: union(access.claims, other.claims),
    });
  }
  return [...merged.values()].sort((a, b) => b.latestAt - a.latestAt);
}
