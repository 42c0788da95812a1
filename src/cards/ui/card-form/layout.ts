/** Where each claim stands in the card form. */
import { claimUri, PPID, type Claims } from '../../../core/claims.ts';
import {
  GROUPS,
  isAboutOthers,
  labelUri,
  placesIn,
  singleUris,
  urisAt,
  valueUri,
} from '../../../core/person.ts';
import type { Slot } from './entries.ts';

export interface Layout {
  /** The name, and whatever else a site asks for or the card has. */
  top: string[];
  slots: Slot[];
  /** Under "More details". */
  more: string[];
}

const BASIC = ['givenname', 'surname', 'emailaddress', 'mobilephone', 'streetaddress'];
/** In pairs, as the form's two columns show them. */
const FIRST = (['givenname', 'surname', 'title', 'middlename'] as const).map(
  (name) => singleUris[name],
);

/** `shown` are the claims that must be in view, and `lacking` those that need a field. */
export function layoutOf(claims: Claims, shown: string[], lacking: string[]): Layout {
  const upFront = new Set([...BASIC.map(claimUri), ...shown]);
  const withLacking = { ...Object.fromEntries(lacking.map((uri) => [uri, ''])), ...claims };
  const slots = GROUPS.flatMap((group) => {
    const places = placesIn(withLacking, group);
    const isShown =
      places.length > 1 ||
      labelUri(group, 1) in claims ||
      urisAt(group, 1).some((uri) => upFront.has(uri));
    return isShown ? places.map((place) => ({ group, place })) : [];
  });
  const inSlots = new Set(slots.flatMap(({ group, place }) => urisAt(group, place)));
  const phones = [valueUri('homephone', 1), valueUri('otherphone', 1)];
  const rest = [
    ...new Set([
      ...FIRST,
      ...Object.values(singleUris),
      ...phones,
      ...lacking,
      ...Object.keys(claims),
    ]),
  ].filter(
    (uri) => uri !== PPID && !inSlots.has(uri) && (!isAboutOthers(uri) || lacking.includes(uri)),
  );
  return {
    top: rest.filter((uri) => upFront.has(uri)),
    slots,
    more: rest.filter((uri) => !upFront.has(uri)),
  };
}
