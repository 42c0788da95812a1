/** A card's claims as a whole person, for filling forms. Every value says which claim holds it. */
import type { Claims } from '../core/claims.ts';
import { plainName, type AddressPart, type Group, type NamedKind } from '../core/details.ts';
import {
  ADDRESS_PARTS,
  addressUri,
  filledPlaces,
  labelUri,
  namedIn,
  namedUri,
  phoneOrder,
  SINGLES,
  singleUris,
  textIn,
  valueUri,
  type PhoneKind,
  type Single,
} from '../core/person.ts';

export interface Held {
  value: string;
  /** The claim that holds the value. */
  uri: string;
}

export interface LabelledValue extends Held {
  /** The user's own word, such as "Work". It may be empty for an email or a phone. */
  label: string;
}

export interface ProfilePhone extends LabelledValue {
  kind: PhoneKind;
}

export interface ProfileAddress extends Partial<Record<AddressPart, Held>> {
  label: string;
  /** Which of the card's addresses it is, for `withDetail`. */
  place: number;
}

/**
 * `dateofbirth` is written 1988-03-04, and `gender` is a code of `genders`. In `emails`, `phones`
 * and `addresses` the preferred one comes first.
 */
export interface Profile extends Partial<Record<Single, Held>> {
  emails: LabelledValue[];
  phones: ProfilePhone[];
  addresses: ProfileAddress[];
  /** The label names the club or scheme, and the value is the member's number. */
  memberships: LabelledValue[];
  fields: LabelledValue[];
}

export function profileOf(claims: Claims): Profile {
  function held<Key extends string>(
    keys: Key[],
    uriOf: (key: Key) => string,
  ): Partial<Record<Key, Held>> {
    const found: Partial<Record<Key, Held>> = {};
    for (const key of keys) {
      const uri = uriOf(key);
      if (textIn(claims, uri)) found[key] = { uri, value: textIn(claims, uri) };
    }
    return found;
  }
  const values = (group: Exclude<Group, 'address'>): LabelledValue[] =>
    filledPlaces(claims, group).map((place) => {
      const uri = valueUri(group, place);
      return { label: textIn(claims, labelUri(group, place)), value: textIn(claims, uri), uri };
    });
  const named = (kind: NamedKind): LabelledValue[] =>
    namedIn(claims, kind).map((one) => ({ ...one, uri: namedUri(kind, one.label) }));
  return {
    ...held(SINGLES, (name) => singleUris[name]),
    emails: values('emailaddress'),
    phones: phoneOrder(claims).flatMap((kind) => values(kind).map((one) => ({ ...one, kind }))),
    addresses: filledPlaces(claims, 'address').map((place) => ({
      place,
      label: textIn(claims, labelUri('address', place)),
      ...held(ADDRESS_PARTS, (part) => addressUri(part, place)),
    })),
    memberships: named('membership'),
    fields: named('field'),
  };
}

export type NewDetail = { value: string } & (
  | { kind: Single }
  /** It joins those that the card has, and is preferred only if it is the first. */
  | { kind: 'emailaddress' | PhoneKind; label?: string }
  /** Of the preferred address, unless `place` names another. */
  | { kind: AddressPart; place?: number }
  | { kind: NamedKind; label: string }
);

/** The claims with one more detail, and the claim that now holds it. */
export function withDetail(claims: Claims, detail: NewDetail): { claims: Claims; uri: string } {
  const put = (uri: string, more: Claims = {}): { claims: Claims; uri: string } => ({
    claims: { ...claims, [uri]: detail.value, ...more },
    uri,
  });
  switch (detail.kind) {
    case 'membership':
    case 'field':
      return put(namedUri(detail.kind, detail.label));
    case 'emailaddress':
    case 'mobilephone':
    case 'homephone':
    case 'otherphone': {
      const { kind, value } = detail;
      let place = 1;
      while (![value, ''].includes(textIn(claims, valueUri(kind, place)))) place++;
      const label = plainName(detail.label ?? '');
      return put(valueUri(kind, place), label ? { [labelUri(kind, place)]: label } : {});
    }
    case 'streetaddress':
    case 'streetaddress2':
    case 'locality':
    case 'stateorprovince':
    case 'postalcode':
    case 'country':
      return put(addressUri(detail.kind, detail.place ?? 1));
    case 'title':
    case 'givenname':
    case 'middlename':
    case 'surname':
    case 'company':
    case 'jobtitle':
    case 'dateofbirth':
    case 'gender':
    case 'webpage':
      return put(singleUris[detail.kind]);
  }
}
