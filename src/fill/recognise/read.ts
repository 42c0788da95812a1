/** What one label or name, taken alone, says that a field is for. */
import { remembered, wordsOf } from '../text.ts';
import { terms } from './terms.ts';
import {
  BILLING_WORDS,
  NEUTRAL_WORDS,
  OTHER_WORDS,
  SHIPPING_WORDS,
  SEARCH_WORDS,
  USER_NAME_WORDS,
} from './words/other.ts';
import { PERSON_WORDS } from './words/person.ts';
import { PLACE_WORDS } from './words/place.ts';

const WORDS = {
  other: OTHER_WORDS,
  ...PERSON_WORDS,
  ...PLACE_WORDS,
  search: SEARCH_WORDS,
  userName: USER_NAME_WORDS,
};

export type Word = keyof typeof WORDS;
export type Sense = Word | 'birthDay' | 'birthMonth' | 'birthYear' | 'streetAndNumber';

const PATTERNS = Object.entries(WORDS).map(([word, list]) => ({
  word: word as Word,
  pattern: new RegExp(terms(list), 'g'),
}));

interface Mention {
  word: Word;
  start: number;
  end: number;
}

/** These say little beside another word: "email address", "city name", "phone number". */
const VAGUE: Word[] = [
  'address',
  'name',
  'search',
  'number',
  'userName',
  'whereabouts',
  'day',
  'month',
  'year',
];

/** What two words mean together. The first row that fits decides. */
const PAIRS: [Word, Word, Sense][] = [
  ['givenName', 'surname', 'fullName'],
  ['phone', 'country', 'callingCode'],
  ['phone', 'email', 'email'],
  ['city', 'postalCode', 'postalCode'],
  ['placePart', 'flat', 'flat'],
  ['line1', 'line2', 'line2'],
  ['street', 'line2', 'line2'],
  ['address', 'name', 'other'],
  ['company', 'address', 'address'],
];

/** In the order of the text, leaving out a word that is only part of a longer phrase. */
function mentionsIn(words: string): Mention[] {
  const all = PATTERNS.flatMap(({ word, pattern }) =>
    Array.from(words.matchAll(pattern), ({ index, 0: { length } }) => ({
      word,
      start: index,
      end: index + length,
    })),
  );
  const covers = (long: Mention, short: Mention): boolean =>
    long.start <= short.start &&
    long.end >= short.end &&
    long.end - long.start > short.end - short.start;
  return all
    .filter((one) => !all.some((other) => covers(other, one)))
    .sort((a, b) => a.start - b.start);
}

function birthPart(has: (word: Word) => boolean): Sense {
  const parts = (['day', 'month', 'year'] as const).filter(has);
  const [part] = parts;
  if (!part || parts.length > 1) return 'birthDate';
  return ({ day: 'birthDay', month: 'birthMonth', year: 'birthYear' } as const)[part];
}

const NEUTRAL = terms([NEUTRAL_WORDS, BILLING_WORDS, SHIPPING_WORDS].join());
const QUALIFIER =
  /(\S+) (?:name|number)$|^(?:name|number|nom|nombre|nome|numero) (?:of|d[aeou]|del|dell[ao]?|di) (\S+)/;

/** Whether it is the name or number of some other thing: "Yacht name", "Nome da lista". */
function isOfSomethingElse(words: string): boolean {
  const [, before, after] = QUALIFIER.exec(words.replace(/ (the|la|l|your|s) /, ' ')) ?? [];
  const thing = before ?? after;
  return thing !== undefined && !NEUTRAL.test(thing) && mentionsIn(thing).length === 0;
}

/** A box that takes any of several things finds a shop or an address: "Postcode, town or street". */
function isLookup(has: (word: Word) => boolean): boolean {
  const others = (['city', 'address', 'street'] as const).filter(has).length;
  return has('postalCode') && (others > 1 || (has('city') && has('search')));
}

export const WITH = / (and|with|incl\w*|without|mit|ohne|inkl\w*|avec|sans|com|con|sin|sem) /;

function senseOfLabel(words: string): Sense | undefined {
  const found = mentionsIn(words).map(({ word }) => word);
  const has = (word: Word): boolean => found.includes(word);
  const clear = found.filter((word) => !VAGUE.includes(word));
  if (clear[0] === 'other') return 'other';
  if (isLookup(has)) return 'other';
  if (found.length === 1 && (has('name') || has('number')) && isOfSomethingElse(words))
    return undefined;
  if (has('birthDate')) return birthPart(has);
  if (has('day') && has('month') && has('year')) return undefined;
  if (has('surname') && has('name') && clear.length === 1) return 'fullName';
  const [first, second] = found;
  if (
    (first === 'street' || first === 'address') &&
    (second === 'number' || second === 'houseNumber')
  )
    return first === 'address' && !words.includes(' and ') ? 'houseNumber' : 'streetAndNumber';
  if (first === 'houseNumber' && second === 'street' && words.split(' ').length > 3)
    return 'streetAndNumber';
  if (first === 'number' && second === 'street') return 'streetAndNumber';
  if (first === 'name' && second === 'company' && / (or|and) /.test(words)) return 'name';
  if (clear[0] === 'company' && clear[1]) return clear[1];
  if (has('other') && words.split(' ').length <= 4) return 'other';
  // "Mobile number including country code" and "DDD + celular" take the whole number.
  if (has('phone') && (has('areaCode') || has('callingCode') || has('country')) && WITH.test(words))
    return 'phone';
  const pair = PAIRS.find(([a, b]) => has(a) && has(b) && [a, b].includes(clear[0] ?? a));
  return pair?.[2] ?? clear[0] ?? VAGUE.find(has);
}

/** A sign between two things is kept as a word: "Street, number" is not "Street number". */
function wordsOfLabel(text: string): string {
  // Without its accent, the Czech house number would be the Spanish postal code.
  return wordsOf(
    text
      .replace(/č\. ?p\b/giu, 'číslo popisné')
      .replace(
        /[,/&+](?=\s*(n(um|[or°º]\b|[°º])|area|celular|tel|house|company|cég|firm))/giu,
        ' and ',
      ),
  );
}

export function mainPartOf(text: string): string {
  return text.split(/(?<=\p{L}.*)[(（]|(?<=\p{L}{5})[.!?*] |\be\.g\./u)[0] || text;
}

/** An aside may say which part is meant: "Name (kana)", "お名前（姓）", "Adresse (suite)". */
function narrowed(sense: Sense, aside: string): Sense {
  if (/name$/i.test(sense) && /kana|furigana|カナ|かな|ガナ|がな|^セイ$|^メイ$/.test(aside))
    return 'other';
  if (sense === 'birthDay' && mentions(aside, 'year')) return 'birthDate';
  if (sense === 'name' || sense === 'fullName') {
    const half = aside.includes(' ') ? undefined : senseOfLabel(aside);
    return half === 'givenName' || half === 'surname' ? half : sense;
  }
  return sense === 'address' && /^(suite|cont|continued|(line )?2)$/.test(aside) ? 'line2' : sense;
}

/** People read from the start, and what is in brackets or a later sentence is an aside. */
export const readLabel = remembered((text): Sense | undefined => {
  const main = mainPartOf(text);
  const sense = senseOfLabel(wordsOfLabel(main));
  if (main === text) return sense;
  if (sense !== undefined) return narrowed(sense, wordsOf(text.slice(main.length)));
  const aside = senseOfLabel(wordsOfLabel(text));
  return aside && VAGUE.some((word) => word === aside) ? undefined : aside;
});

export function mentions(text: string, word: Word): boolean {
  return mentionsIn(wordsOf(text)).some((one) => one.word === word);
}

/** Programs go from the general to the particular, as in `billingAddress.city`. */
export const readName = remembered((name): Sense | undefined => {
  const words = wordsOf(name.replace(/\[(\d)\]$/, (_, line: string) => ` ${Number(line) + 1}`));
  const all = mentionsIn(words);
  const found = all.map(({ word }) => word);
  const has = (word: Word): boolean => found.includes(word);
  const clear = found.filter((word) => !VAGUE.includes(word));
  const last = clear.at(-1);
  // In `mobile_search` the phone is the device.
  if (last === 'phone' && /\bmobile\b/.test(words) && /\b(search|q|menu|nav)\b/.test(words))
    return 'search';
  if (last === 'company' && found.at(-1) === 'address') return 'address';
  if (last === 'phone' && has('email') && words.includes(' or ')) return 'email';
  if (last === 'birthDate') return birthPart(has);
  if (has('phone') && last === 'country') return 'callingCode';
  if (
    has('other') &&
    (last === 'givenName' || last === 'surname') &&
    /kana|gana|phonetic/.test(words)
  )
    return 'other';
  if (last === 'callingCode' && found.at(-1) === 'number') return 'phone';
  if (last) return last;
  const final = all.at(-1);
  // "address" only names the group in `address[nickname]`.
  if (final?.word === 'address' && /\p{L}{3}/u.test(words.slice(final.end).replace(FILLER, '')))
    return undefined;
  return final?.word;
});

const FILLER = /input|field|text|line|full|auto|complete|value|form|ship\w*|bill\w*|deliver\w*/g;
