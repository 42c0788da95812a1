/** Reads JSON exports leniently: a member of an unexpected type counts as absent. */
import * as v from 'valibot';
import { checkContactCount, type Found } from '../../core/contact.ts';
import { count } from '../../core/words.ts';
import { gather, meaningIn, type Findings, type Meanings, type Piece } from './pieces.ts';

export type Item = Record<string, unknown>;

const itemSchema = v.record(v.string(), v.unknown());

export function itemOf(value: unknown): Item {
  return v.is(itemSchema, value) ? value : {};
}

export function itemsOf(value: unknown): Item[] {
  return Array.isArray(value) ? value.map(itemOf) : [];
}

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : typeof value === 'number' ? String(value) : '';
}

/** Only the members that `meanings` names are looked at, in its order. */
export function piecesOf(item: Item, meanings: Meanings): Piece[] {
  return Object.keys(meanings).flatMap((name) => {
    const meaning = meaningIn(meanings, name);
    // Chrome has lists of values, and values with a status beside them.
    const texts = [item[name]].flat().map((one) => textOf(one) || textOf(itemOf(one).value));
    return meaning ? texts.map((text) => ({ ...meaning, text })) : [];
  });
}

/** "2 logins" and "1 note", from a noun for each. */
export function tally(nouns: string[]): string[] {
  const counts = new Map<string, number>();
  for (const noun of nouns) counts.set(noun, (counts.get(noun) ?? 0) + 1);
  return [...counts].map(([noun, amount]) => count(amount, noun));
}

/** An identity's title, such as "Home", tells apart the cards of one person. */
export function identity(title: unknown, pieces: Piece[]): Found {
  const found = gather(pieces);
  const name = [found.givenname, found.surname].filter(Boolean).join(' ') || (found.fullName ?? '');
  const own = textOf(title).trim();
  if (own.includes(name)) return { ...found, cardName: own };
  return { ...found, cardName: name.includes(own) ? name : `${name} (${own})` };
}

/** From each item's person, or the noun for what it is instead. */
export function findingsOf(items: (Found | string)[]): Findings {
  const people = items.filter((item) => typeof item !== 'string');
  checkContactCount(people.length);
  return { people, leftOut: tally(items.filter((item) => typeof item === 'string')) };
}
