/**
 * The claims that hold what the 15 standard ones have no place for. They are ordinary text claims,
 * so whatever stores or sends a card's claims handles them as it is.
 */
import { limits } from './limits.ts';

const NAMESPACE = 'urn:cardcase:claim:';

const singles = {
  title: 'Title',
  middlename: 'Middle name',
  company: 'Company',
  jobtitle: 'Job title',
  streetaddress2: 'Second address line',
  /** The name of a standard phone claim. Without it, the mobile comes before home and other. */
  preferredphone: 'Preferred phone',
} as const;

export type SingleDetail = keyof typeof singles;

/** What a card can have several of. The first of each is in the standard claims. */
const groups = {
  emailaddress: 'Email address',
  mobilephone: 'Mobile phone',
  homephone: 'Home phone',
  otherphone: 'Other phone',
  address: 'Address',
} as const;

export type Group = keyof typeof groups;

export const addressParts = {
  streetaddress: 'Street',
  streetaddress2: 'Second line',
  locality: 'City',
  stateorprovince: 'State or province',
  postalcode: 'Postal code',
  country: 'Country',
} as const;

export type AddressPart = keyof typeof addressParts;

/** Details that the user names. */
const named = { membership: 'Membership', field: 'Own field' } as const;

export type NamedKind = keyof typeof named;

export type Detail =
  | { form: 'single'; name: SingleDetail }
  /** `place` counts from 1 within the group. */
  | { form: 'grouped'; group: Group; place: number; part?: AddressPart | 'label' }
  | { form: 'named'; kind: NamedKind; name: string };

/** A name is shown between quotation marks, so it holds nothing that could end or reorder them. */
export function plainName(text: string): string {
  const plain = text
    .toWellFormed()
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replace(/[\p{Bidi_Control}\u200b\ufeff"“”„‟«»‹›″ʺˮ＂〝〞❝❞]/gu, '')
    .replace(/['‘’‛′ʼ`´]{2,}/g, '’')
    .replace(/ +/g, ' ')
    .normalize()
    .trim();
  return Array.from(plain).slice(0, limits.labelChars).join('').trim();
}

export function detailUri(detail: Detail): string {
  if (detail.form === 'single') return NAMESPACE + detail.name;
  if (detail.form === 'named')
    return `${NAMESPACE}${detail.kind}:${encodeURIComponent(plainName(detail.name))}`;
  return `${NAMESPACE}${detail.group}:${detail.place}${detail.part ? `:${detail.part}` : ''}`;
}

function isIn<Table extends object>(table: Table, key: string): key is keyof Table & string {
  return Object.hasOwn(table, key);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return '';
  }
}

function parse([head = '', second = '', part]: string[]): Detail | undefined {
  if (isIn(singles, head)) return { form: 'single', name: head };
  if (isIn(named, head))
    return second ? { form: 'named', kind: head, name: decoded(second) } : undefined;
  if (!isIn(groups, head) || !/^[1-9]\d{0,3}$/.test(second)) return undefined;
  const slot = { form: 'grouped', group: head, place: Number(second) } as const;
  if (part === 'label') return { ...slot, part };
  if (slot.place === 1) return undefined;
  if (head !== 'address') return slot;
  return part !== undefined && isIn(addressParts, part) ? { ...slot, part } : undefined;
}

/** Each detail has one spelling, so that two claims never share a label. */
export function detailOf(uri: string): Detail | undefined {
  if (!uri.startsWith(NAMESPACE)) return undefined;
  const detail = parse(uri.slice(NAMESPACE.length).split(':'));
  return detail && detailUri(detail) === uri ? detail : undefined;
}

/** The only words in it that a site can choose follow a fixed word, between quotation marks. */
export function detailLabel(detail: Detail): string {
  if (detail.form === 'single') return singles[detail.name];
  if (detail.form === 'named') return `${named[detail.kind]} “${detail.name}”`;
  const { group, place, part } = detail;
  const whole = place === 1 ? groups[group] : `${groups[group]} ${place}`;
  if (!part) return whole;
  return `${part === 'label' ? 'Label' : addressParts[part]} of ${whole.toLowerCase()}`;
}
