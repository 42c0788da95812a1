/** A card's emails, phones and addresses while they are being edited. Each keeps its claims. */
import type { Claims } from '../../../core/claims.ts';
import type { Group } from '../../../core/details.ts';
import {
  filledPlaces,
  GROUPS,
  labelUri,
  PHONE_KINDS,
  phoneOrder,
  placesIn,
  PREFERRED_PHONE,
  textIn,
  urisAt,
} from '../../../core/person.ts';

export interface Slot {
  group: Group;
  place: number;
}

function urisOf({ group, place }: Slot): string[] {
  return [...urisAt(group, place), labelUri(group, place)];
}

function without(claims: Claims, uris: string[]): Claims {
  return Object.fromEntries(Object.entries(claims).filter(([uri]) => !uris.includes(uri)));
}

function swapped(claims: Claims, one: Slot, other: Slot): Claims {
  const [these, those] = [urisOf(one), urisOf(other)];
  const next = { ...claims };
  for (const [index, uri] of these.entries()) {
    const twin = those[index] ?? uri;
    [next[uri], next[twin]] = [textIn(claims, twin), textIn(claims, uri)];
  }
  return next;
}

/** An empty label is what makes a row appear, and is dropped on saving. */
export function withSlot(claims: Claims, { group, place }: Slot): Claims {
  return { [labelUri(group, place)]: '', ...claims };
}

export function nextSlot(claims: Claims, group: Group): Slot {
  return { group, place: Math.max(...placesIn(claims, group)) + 1 };
}

/** The standard claims hold the preferred one, so the next moves up when that goes. */
export function withoutSlot(claims: Claims, slot: Slot): Claims {
  const [, second] = placesIn(claims, slot.group);
  if (slot.place > 1 || !second) return without(claims, urisOf(slot));
  const next = { ...slot, place: second };
  return without(swapped(claims, slot, next), urisOf(next));
}

export function withPreferred(claims: Claims, slot: Slot): Claims {
  const first = swapped(claims, slot, { ...slot, place: 1 });
  const isPhone = PHONE_KINDS.some((kind) => kind === slot.group);
  return isPhone ? { ...first, [PREFERRED_PHONE]: slot.group } : first;
}

/** The one that fills forms: the first with a value. */
export function preferredIn(claims: Claims, groups: Group[]): Slot | undefined {
  const ordered = groups.length > 1 ? phoneOrder(claims) : groups;
  return ordered.flatMap((group) =>
    filledPlaces(claims, group).map((place) => ({ group, place })),
  )[0];
}

/** For saving: no label without its value, and no further value without a first. */
export function tidied(typed: Claims): Claims {
  let claims = typed;
  for (const group of GROUPS) {
    const [place = 1] = filledPlaces(claims, group);
    if (place > 1) claims = swapped(claims, { group, place }, { group, place: 1 });
    const filled = filledPlaces(claims, group);
    const empty = placesIn(claims, group).filter((one) => !filled.includes(one));
    claims = without(
      claims,
      empty.flatMap((one) => urisOf({ group, place: one })),
    );
  }
  const isIdle = preferredIn(claims, [...PHONE_KINDS])?.group !== claims[PREFERRED_PHONE];
  return isIdle ? without(claims, [PREFERRED_PHONE]) : claims;
}
