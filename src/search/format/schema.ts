/** The shape of an engine definition that comes from outside. */
import { limits } from '../../core/limits.ts';
import { count, listOf } from '../../core/words.ts';
import { baseEngines, type Definition } from '../definitions.ts';
import { isQuick } from './selectors.ts';
import * as v from 'valibot';

function text(limit: number): v.GenericSchema<string> {
  return v.pipe(
    v.string('must be text'),
    v.nonEmpty('is empty'),
    v.maxLength(limit, `can have at most ${count(limit, 'character')}`),
  );
}

function list<Item>(
  item: v.GenericSchema<Item>,
  limit: number = limits.engineItems,
): v.GenericSchema<Item[]> {
  return v.pipe(
    v.array(item, 'must be a list'),
    v.maxLength(limit, `can have at most ${count(limit, 'item')}`),
  );
}

function fields<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, (issue: v.StrictObjectIssue) => string> {
  return v.strictObject(entries, ({ expected }) => {
    if (expected === 'Object') return 'must be an object';
    return expected === 'never' ? 'is not a field of this format' : 'is missing';
  });
}

const word = text(limits.ruleChars);
const flag = v.optional(v.boolean('must be true or false'));

const selector = v.pipe(
  text(limits.selectorChars),
  v.check(
    isQuick,
    'has unmatched brackets or quotes, or could make a page slow: leave out “~”, “of”, and spaces inside nested brackets',
  ),
);
const maybe = v.optional(selector);

const pattern = v.pipe(
  word,
  v.regex(/^!?[^/?!]*\/[^?]*(\?[^?]*)?$/, 'must be a path such as /search?q=*'),
);

/** A wildcard over a whole ending, such as `*.com` or `*.co.uk`, would show notes to every site in it. */
const WHOLE_ENDING = /^\*\.([^.]+|(ac|co|com|edu|gov|ne|net|or|org)\.[a-z]{2})$/;

export const hostSchema = v.pipe(
  word,
  v.regex(
    /^(\*\.)?[a-z\d-]+(\.[a-z\d-]+)*$/,
    'must be a host name in lower case, such as search.example or *.search.example',
  ),
  v.check((host) => !WHOLE_ENDING.test(host), 'covers every site of that ending'),
  // The browser spells 127.1 in full, and takes no wildcard before a number.
  v.check((host) => {
    const plain = host.replace('*', 'a');
    return URL.canParse(`https://${plain}`) && new URL(`https://${plain}`).hostname === plain;
  }, 'is not a host name'),
);

const KINDS = ['news', 'video', 'image', 'forum', 'source'] as const;

const card = fields({
  kind: v.picklist(KINDS, `must be one of ${KINDS.join(', ')}`),
  pages: v.optional(list(pattern)),
  links: list(selector, limits.cardLinks),
  result: maybe,
  modules: maybe,
  attribute: v.optional(word),
  key: v.optional(word),
  cite: maybe,
  title: maybe,
  tile: flag,
});

const redirect = fields({
  at: pattern,
  params: v.optional(list(word)),
  after: v.optional(word),
  before: v.optional(list(word)),
  prefix: v.optional(v.picklist(['http://', 'https://'], 'must be http:// or https://')),
  base64: flag,
  opaque: flag,
});

const BASE_NAMES = baseEngines.map(({ name }) => name);

export const definitionSchema: v.GenericSchema<Definition> = fields({
  extends: v.optional(v.picklist(BASE_NAMES, `must name a built-in engine: ${listOf(BASE_NAMES)}`)),
  name: v.optional(text(limits.labelChars)),
  hosts: v.optional(list(hostSchema, limits.engineHosts)),
  pages: v.optional(list(pattern)),
  links: maybe,
  linksByStructure: maybe,
  ads: maybe,
  labelsAds: flag,
  adLinks: v.optional(list(pattern)),
  modules: maybe,
  result: maybe,
  frame: maybe,
  sharesContainers: flag,
  header: maybe,
  body: maybe,
  local: v.optional(fields({ marker: selector, result: maybe, body: maybe })),
  cards: v.optional(list(card)),
  redirects: v.optional(list(redirect)),
  hydrates: flag,
});

export const fileSchema = fields({
  cardcaseEngines: v.literal(1, 'must be 1: this version of Cardcase reads no other'),
  name: v.optional(text(limits.nameChars)),
  engines: list(definitionSchema),
});
