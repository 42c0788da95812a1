/** What the user unticked at a site stays unticked there, whichever card is used next. */
import { accessAt, untickedOn, withChangedAccess } from './accessed.ts';
import type { Entry } from './entry.ts';

/** For each card, its unticked claims. One that is new to the site starts with those of the others. */
export function untickedAt(entries: Entry[], origin: string): (entry: Entry) => string[] {
  const ofAll = [...new Set(entries.flatMap((entry) => untickedOn(accessAt(entry, origin))))];
  return (entry) => {
    const access = accessAt(entry, origin);
    return access ? untickedOn(access) : ofAll;
  };
}

/** Unticking a claim also takes back an earlier agreement to it. */
export function withUnticked(entry: Entry, origin: string, claims: string[]): Entry {
  const access = accessAt(entry, origin);
  const before = untickedOn(access);
  const added = claims.filter((uri) => !before.includes(uri));
  if (!access || added.length === 0) return entry;
  const { consent } = access;
  return withChangedAccess(entry, origin, {
    unticked: [...before, ...added],
    consent: consent && {
      ...consent,
      agreed: consent.agreed.filter((uri) => !added.includes(uri)),
      declined: [...new Set([...consent.declined, ...added])],
    },
  });
}
