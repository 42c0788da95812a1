/** Which of a card's claims a form would get, which of several it could get, and what the card lacks. */
import { profileOf, type Held, type NewDetail, type Profile } from '../cards/profile.ts';
import { claimLabel, type Claims } from '../core/claims.ts';
import { ADDRESS_PARTS, addressUri } from '../core/person.ts';
import { HOME_COUNTRY, isDetailKey, type DetailKey } from './details.ts';
import { ADDRESS_KEYS, homeOf, isPhoneKey, PHONE_KEYS, uriOf } from './homes.ts';
import { ownFieldFor } from './own-fields.ts';
import type { Wanted } from './plan.ts';
import type { PhoneKey } from './purposes.ts';

/** One claim, and the details that it answers. */
export interface Row extends Held {
  keys: string[];
  /** Set if no field wants it yet, but one may appear once the country is set. */
  mayFollow?: boolean;
}

export interface Alternative {
  /** Its first claim stands for it. */
  uris: string[];
  text: string;
}

/** A detail that the card has several of. */
export interface Several {
  group: 'email' | 'address' | PhoneKey;
  alternatives: Alternative[];
  chosen: string;
}

/** For each group, the first claim of the one that the user has picked. */
export type Picks = Partial<Record<string, string>>;

export interface Lack {
  label: string;
  detail: (value: string) => NewDetail;
}

export interface Offer {
  rows: Row[];
  several: Several[];
  /** Standard details that the form wants. */
  lacking: Lack[];
  /** Fields that were not recognised, which the user may keep as their own. */
  unknown: Lack[];
  country?: string;
}

function named(label: string, value: string): string {
  return label ? `${label}: ${value}` : value;
}

function fitsKind(key: PhoneKey, { kind, label }: Profile['phones'][number]): boolean {
  if (key === 'phone') return true;
  const isWork = /work|office|business/i.test(label);
  return key === 'workPhone' ? isWork : !isWork && kind === PHONE_KEYS[key];
}

/** `earlier` are the claims that were chosen at this site before, the latest first. */
export function offerOf(claims: Claims, wanted: Wanted, picks: Picks, earlier: string[]): Offer {
  const profile = profileOf(claims);
  const asked = new Set([...wanted.keys.flat(), ...wanted.mayFollow]);
  const several: Several[] = [];

  function choose<One>(
    group: Several['group'],
    all: One[],
    describe: (one: One) => Alternative,
    fits: (one: One) => boolean = () => true,
  ): One | undefined {
    const alternatives = all.map(describe);
    const rankOf = (one: One): number => {
      const { uris } = describe(one);
      if (uris[0] === picks[group]) return -1;
      const place = earlier.findIndex((uri) => uris.includes(uri));
      return (place < 0 ? earlier.length : place) + (fits(one) ? 0 : earlier.length + 1);
    };
    const [best] = all.toSorted((a, b) => rankOf(a) - rankOf(b));
    const isAsked =
      group === 'address' ? ADDRESS_KEYS.some((key) => asked.has(key)) : asked.has(group);
    if (best && isAsked && all.length > 1)
      several.push({ group, alternatives, chosen: describe(best).uris[0] ?? '' });
    return best;
  }

  const single = ({ uri, label, value }: Profile['emails'][number]): Alternative => ({
    uris: [uri],
    text: named(label, value),
  });
  const address = choose('address', profile.addresses, (one) => ({
    uris: ADDRESS_PARTS.map((part) => addressUri(part, one.place)),
    text: named(one.label, (one.streetaddress ?? one.locality ?? one.country)?.value ?? ''),
  }));

  function heldFor(key: DetailKey): Held | undefined {
    if (key === 'email') return choose(key, profile.emails, single);
    if (isPhoneKey(key)) return choose(key, profile.phones, single, (one) => fitsKind(key, one));
    const home = homeOf(key);
    return 'part' in home ? address?.[home.part] : profile[home.single];
  }

  const held = new Map([...asked].map((key) => [key, heldFor(key)]));
  const rows = new Map<string, Row>();
  const add = (key: string, { uri, value }: Held, mayFollow?: boolean): void => {
    const known = rows.get(uri);
    if (!known) rows.set(uri, { uri, value, keys: [key], mayFollow });
    else if (!known.keys.includes(key)) known.keys.push(key);
  };
  const lacking = new Map<string, Lack>();
  for (const [key, fallback] of wanted.keys) {
    const [own, other] = [key && held.get(key), fallback && held.get(fallback)];
    if (key && own) add(key, own);
    // A street of several lines has a second one.
    else if (fallback && other?.value.includes('\n')) add(fallback, other);
    else if (key && !(key === 'street2' && !fallback))
      lacking.set(uriOf(key), lackOf(key, address?.place));
  }
  const own = ownDetailsOf(profile);
  const answered = new Set<string>();
  for (const label of wanted.labels) {
    const name = ownFieldFor(label, [...own.keys()]) ?? '';
    const value = own.get(name);
    if (value) add(name, value);
    if (value) answered.add(label);
  }
  for (const key of held.get('country') ? wanted.mayFollow : []) {
    const value = held.get(key);
    if (value) add(key, value, true);
  }
  return {
    rows: [...rows.values()],
    several,
    lacking: [...lacking.values()],
    unknown: wanted.unknown
      .filter((label) => !answered.has(label))
      .map((label) => ({ label, detail: (value) => ({ kind: 'field', label, value }) })),
    country: address?.country?.value,
  };
}

function ownDetailsOf({ fields, memberships }: Profile): Map<string, Held> {
  const all = [...memberships, ...fields].filter(({ label }) => !isDetailKey(label));
  return new Map(all.map((one) => [one.label, one]));
}

function lackOf(key: DetailKey, place: number | undefined): Lack {
  function detail(value: string): NewDetail {
    if (key === 'email') return { kind: 'emailaddress', value };
    if (isPhoneKey(key))
      return { kind: PHONE_KEYS[key], value, label: key === 'workPhone' ? 'Work' : undefined };
    const home = homeOf(key);
    return 'part' in home ? { kind: home.part, place, value } : { kind: home.single, value };
  }
  return { label: claimLabel(uriOf(key)), detail };
}

/** What the script in the page is given: the claims that were agreed to, and no others. */
export function detailsOf({ rows, country }: Offer, agreed: Claims): Record<string, string> {
  const entries = rows.flatMap(({ uri, keys }) => {
    const value = agreed[uri];
    return typeof value === 'string' ? keys.map((key) => [key, value] as const) : [];
  });
  const needsCountry = entries.some(([key]) => key === 'state' || isPhoneKey(key));
  return Object.fromEntries(
    needsCountry && country ? [...entries, [HOME_COUNTRY, country]] : entries,
  );
}
