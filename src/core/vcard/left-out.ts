/** Plain names for the properties of a vCard that a card has no place for. */
import { excerpt } from '../words.ts';

/** These are about the file, or repeat another property. */
const BOOKKEEPING =
  /^(VERSION|PRODID|REV|UID|KIND|CLASS|PROFILE|NAME|SOURCE|MAILER|LABEL|SORT-STRING|CLIENTPIDMAP|X-(AB(LABEL|ADR|UID|SHOWAS)|ADDRESSING-GRAMMAR|IMAGE(HASH|TYPE)|SHARED-PHOTO-.*|MS-OL-.*|MOZILLA-HTML|EVOLUTION-FILE-AS|GENERATOR|ID|ETAG))$/;

const NAMES: [RegExp, string][] = [
  [/^NOTE$/, 'Notes'],
  [/^ROLE$/, 'Role'],
  [/^CATEGORIES$/, 'Groups'],
  [/ANNIVERSARY|DATE$/, 'Other dates'],
  [/RELATED|AGENT|SPOUSE|MANAGER|ASSISTANT/, 'Related people'],
  [/^IMPP$|SOCIAL|IMADDRESS|^X-(AIM|ICQ|MSN|QQ|GTALK|JABBER|SKYPE|YAHOO)/, 'Chat and social names'],
  [/PHONETIC|^SOUND$/, 'Pronunciation'],
  [/^(GEO|TZ)$/, 'Position and time zone'],
  [/^KEY$/, 'Public key'],
  [/^LOGO$/, 'Logo'],
  [/^LANG$/, 'Language'],
];

/** Nothing for a property that says nothing about the person. */
export function leftOutName(property: string): string | undefined {
  if (BOOKKEEPING.test(property)) return undefined;
  return NAMES.find(([pattern]) => pattern.test(property))?.[1] ?? excerpt(property, 30);
}
