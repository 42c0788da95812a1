/**
 * Which of two copies of a card comes from the other. Each edit adds a random name to the card's list
 * of versions, and files carry that list, so no clock has a say in it.
 */
import type { Entry } from './entry.ts';

export const MOST_VERSIONS = 100;

/** Oldest first. A card without a list has one version, which is named after its date. */
export function versionsOf({ versions, editedAt }: Entry): string[] {
  return versions ?? [String(editedAt)];
}

/** A list that says no more than the card's date is left out. */
export function withVersions(entry: Entry, versions: string[]): Entry {
  return { ...entry, versions: versions.join() === String(entry.editedAt) ? undefined : versions };
}

/** Whether `entry` is `other`'s version, or was made from it. */
export function includesVersion(entry: Entry, other: Entry): boolean {
  return versionsOf(entry).includes(versionsOf(other).at(-1) ?? '');
}

/** The list for a new version that replaces all of these. The first name of all is never dropped. */
export function nextVersions(...replaced: Entry[]): string[] {
  const [first = '', ...rest] = new Set(replaced.flatMap(versionsOf));
  return [first, ...rest.slice(2 - MOST_VERSIONS), crypto.randomUUID().slice(0, 8)];
}

/** Makes an edit a new version, unless whoever made it has set the list. */
export function versioned(old: Entry | undefined, entry: Entry): Entry {
  if (!old || entry.versions !== old.versions) return entry;
  const isEdit = entry.editedAt !== old.editedAt || entry.revision !== old.revision;
  return isEdit ? { ...entry, versions: nextVersions(old) } : entry;
}
