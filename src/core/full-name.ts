/** Proposes the parts of a name that a file gives only whole. */
import type { Person } from './person.ts';

export type NameParts = Pick<Person, 'title' | 'givenname' | 'middlename' | 'surname'> & {
  suffix?: string;
};

const TITLE = /^(mr|mrs|ms|mx|miss|dr|prof|rev|sir|dame|herr|frau|mme|mlle|sra?|dott|ing)\.?$/i;
const SUFFIX = /[ ,]+(jr\.?|sr\.?|ii|iii|iv|ph\.?d\.?|m\.d\.|esq\.?)$/i;
const PARTICLE = /^(van|von|vom|zu|ter|ten|de[lnr]?|della|d[aiu]|d[ao]s|l[ae]|bin|ibn|al|el)$/i;
const COMPANY = / (inc|ltd|llc|plc|gmbh|ag|corp|co|s\.a|b\.v)\.?$/i;
const FAMILY_FIRST = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}ー ]+$/u;

/** Nothing for one word, which may be either name or neither, or for what is no person's name. */
export function splitName(whole: string): NameParts {
  const text = whole
    .slice(0, 200)
    .replace(/\([^()]*\)|"[^"]*"|“[^”]*”/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  if (/[@\d&/:]/.test(text) || COMPANY.test(text)) return {};
  const suffix = SUFFIX.exec(text)?.[1];
  const [before = '', after] = text.replace(SUFFIX, '').split(/ ?, ?/);
  const words = (after ?? before).split(' ').filter(Boolean);
  const titles: string[] = [];
  while (words.length > 1 && TITLE.test(words[0] ?? '')) titles.push(...words.splice(0, 1));
  const extras = { title: titles.join(' '), suffix };
  const [first, ...rest] = words;
  if (after) return { ...extras, givenname: first, middlename: rest.join(' '), surname: before };
  if (rest.length === 0) return titles.length > 0 ? { ...extras, surname: first } : {};
  if (FAMILY_FIRST.test(text)) return { surname: first, givenname: rest.join(' ') };
  // The last word, or all from a particle on: "van der Berg".
  const family = rest.findIndex((word) => PARTICLE.test(word));
  return {
    ...extras,
    givenname: first,
    middlename: rest.slice(0, family).join(' '),
    surname: rest.slice(family).join(' '),
  };
}
