/** Changes some values of a vCard. What they make untrue goes, and all else stays byte for byte. */
import { utf8 } from '../bytes.ts';
import { standardName, type StandardClaim } from '../claims.ts';
import { toContact } from '../contact.ts';
import { personOf, SINGLES, singleUris, type PhoneKind, type Single } from '../person.ts';
import { DEFAULT_CODE_PAGE, linesOf } from '../text.ts';
import { byteString, componentsOf, decode, parseVcards, type Property } from './properties.ts';
import { firstOf } from './choose.ts';
import { findInVcard } from './read.ts';
import { staleAfter, withoutStaleParameters } from './stale.ts';
import { escape, fold } from './write.ts';

interface Place {
  /** For a new property. It starts with the property's name. */
  head: string;
  phone?: PhoneKind;
  /** For a structured value: the claim's part, and how many parts there are. */
  part?: [index: number, of: number];
}

const address = (index: number): Place => ({ head: 'ADR;TYPE=HOME', part: [index, 7] });

type Editable = StandardClaim | Single;

const places: Partial<Record<Editable, Place>> = {
  surname: { head: 'N', part: [0, 5] },
  givenname: { head: 'N', part: [1, 5] },
  middlename: { head: 'N', part: [2, 5] },
  title: { head: 'N', part: [3, 5] },
  company: { head: 'ORG', part: [0, 1] },
  jobtitle: { head: 'TITLE' },
  emailaddress: { head: 'EMAIL' },
  streetaddress: address(2),
  locality: address(3),
  stateorprovince: address(4),
  postalcode: address(5),
  country: address(6),
  mobilephone: { head: 'TEL;TYPE=CELL', phone: 'mobilephone' },
  homephone: { head: 'TEL;TYPE=HOME', phone: 'homephone' },
  otherphone: { head: 'TEL;TYPE=VOICE', phone: 'otherphone' },
  dateofbirth: { head: 'BDAY' },
  gender: { head: 'GENDER', part: [0, 1] },
  webpage: { head: 'URL' },
};

const codePage = (): string => DEFAULT_CODE_PAGE;

/** Still escaped, so that a list within a part stays a list. */
function partsOf(property: Property | undefined): string[] {
  const text = property ? decode(property, codePage).replace(/\r\n?|\n/g, '\\n') : '';
  return [...`${text};`.matchAll(/((?:\\.|[^;])*);/gs)].map(([, part = '']) => part);
}

/** A contact with only a whole name shows parts that were proposed. An edit starts from those. */
function proposedParts(properties: Property[]): string[] {
  const { surname, givenname, middlename, title } = personOf(
    toContact(findInVcard(properties)).claims,
  );
  return [surname, givenname, middlename, title].map((part) => escape(part ?? ''));
}

function spelled(claim: Editable, value: string, head: string, version: string): string {
  if (claim === 'gender') {
    const word = { 1: 'Male', 2: 'Female' }[value] ?? '';
    return head.endsWith('X-GENDER') ? word : word.charAt(0);
  }
  if (claim === 'dateofbirth' && version === '4.0') return escape(value.replaceAll('-', ''));
  // An address is not text, so its commas and semicolons are not escaped.
  return claim === 'webpage' ? value.replace(/[\s\\]/g, encodeURI) : escape(value);
}

/** `changes` go from claim URI to value. An empty value removes the claim. */
export function editVcard(
  file: Uint8Array,
  changes: Record<string, string>,
  now: number,
): Uint8Array<ArrayBuffer> {
  const [properties = []] = parseVcards(file);
  const version = firstOf(properties, 'VERSION')?.raw.trim() ?? '3.0';
  /** By the property that is replaced, or by the head of a new one. */
  const edits = new Map<Property | string, string[]>();

  for (const [uri, value] of Object.entries(changes)) {
    const claim = standardName(uri) ?? SINGLES.find((name) => singleUris[name] === uri);
    const place = claim && places[claim];
    if (!claim || !place) continue;
    const classic = claim === 'gender' && version !== '4.0' && !firstOf(properties, 'GENDER');
    const head = classic ? 'X-GENDER' : place.head;
    const name = head.replace(/;.*/, '');
    const old =
      firstOf(properties, name, place.phone) ??
      (name === 'N' ? properties.find((one) => one.name === name) : undefined);
    const [index, count] = place.part ?? [0, 0];
    const isProposed = name === 'N' && !firstOf(properties, name);
    const parts =
      edits.get(old ?? head) ??
      (isProposed ? proposedParts(properties) : place.part ? partsOf(old) : []);
    while (parts.length < count) parts.push('');
    // The street that the user saw had the box and the flat in it.
    if (claim === 'streetaddress') parts.fill('', 0, 2);
    parts[index] = spelled(claim, value, head, version);
    edits.set(old ?? head, parts);
  }
  renameIn(properties, edits);
  for (const one of staleAfter(properties, edits)) edits.set(one, []);
  const time = new Date(now).toISOString().replace(/\.\d+/, '');
  edits.set(properties.find(({ name }) => name === 'REV') ?? 'REV', [
    version === '3.0' ? time : time.replace(/[-:]/g, ''),
  ]);
  return rewritten(file, properties, edits, version);
}

/** The display name follows the name's parts, where it was made of them. */
function renameIn(properties: Property[], edits: Map<Property | string, string[]>): void {
  const [name, shown] = [firstOf(properties, 'N'), firstOf(properties, 'FN')];
  const fresh = edits.get(name ?? properties.find((one) => one.name === 'N') ?? 'N');
  if (!shown || !fresh) return;
  const old = name ? componentsOf(name, codePage).map(escape) : proposedParts(properties);
  let text = ` ${partsOf(shown).join(';')} `;
  for (const index of [0, 1, 2, 3]) {
    const at = text.search(
      new RegExp(`(?<= )${(old[index] ?? '').replace(/[^\p{L}\d]/gu, '.')}(?=[ ,\\\\])`, 'u'),
    );
    if (old[index] && at >= 0)
      text = text.slice(0, at) + (fresh[index] ?? '') + text.slice(at + old[index].length);
  }
  if (text.trim()) edits.set(shown, [text.replace(/ +/g, ' ').trim()]);
}

function rewritten(
  file: Uint8Array,
  properties: Property[],
  edits: Map<Property | string, string[]>,
  version: string,
): Uint8Array<ArrayBuffer> {
  const source = byteString(file);
  const starts = [...linesOf(source)].map(({ start }) => start);
  const lines = starts.map((start, index) => source.slice(start, starts[index + 1]));
  let added = '';
  for (const [target, parts] of edits) {
    const oldHead =
      typeof target === 'string' ? target : decode({ ...target, raw: target.head }, codePage);
    const head = withoutStaleParameters(oldHead);
    const kept = parts.some(Boolean) || /(^|\.)N(;|$)/i.test(head);
    const line = `${head}${version === '2.1' ? ';CHARSET=UTF-8' : ''}:${parts.join(';')}`;
    const text = kept ? byteString(utf8(fold(line))) : '';
    if (typeof target === 'string') added += text;
    else lines.fill('', target.lines[0], target.lines[1]).splice(target.lines[0] - 1, 1, text);
  }
  const end = lines.findIndex(
    (line, index) =>
      index >= (properties.at(-1)?.lines[1] ?? 0) && /^\s*END\s*:\s*VCARD/i.test(line),
  );
  return Uint8Array.from(lines.toSpliced(end, 0, added).join(''), (byte) => byte.charCodeAt(0));
}
