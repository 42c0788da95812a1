/** The hard rule: a field for payment, a password or a one-time code is never filled. */
import type { Field } from '../field.ts';
import { remembered, wordsOf } from '../text.ts';
import { readLabel, readName } from './read.ts';
import { terms } from './terms.ts';
import { HARMLESS_WORDS, HOLDER_WORDS, SECRET_WORDS } from './words/other.ts';

const SECRET = terms(SECRET_WORDS);
const SECRET_TOKEN =
  /\b(cc-(number|csc|exp|type|(\w+-)?name)|transaction-|one-time-code|current-password)/i;
/** A person's own name, which the site also uses for the payment. */
const ALSO_ON_CARD = /(?<![\w-])((?:given-|family-)?name) cc-\1/i;
const CARD_NUMBER_SAMPLE = /([\dx•*]{4}[ -]){3}[\dx•*]{4}/i;
/** A longer text is a sentence, which may mention anything. */
const LONGEST_CAPTION = 60;

const HOLDER = terms(HOLDER_WORDS);
const HARMLESS = terms(HARMLESS_WORDS);
const PLACES =
  /^(email|phone|address|line.|flat|street.*|houseNumber|city|state|postalCode|country)$/;

function saysSecret(words: string): boolean {
  const isHoldersName = HOLDER.test(words) && !PLACES.test(readName(words) ?? '');
  return isHoldersName || SECRET.test(words.replace(HARMLESS, ''));
}

const captionSaysSecret = remembered((text) => saysSecret(wordsOf(text.slice(0, LONGEST_CAPTION))));

/** In `creditCard.billingZip` and `resetPasswordEmail` the start only says which form it is. */
const nameSaysSecret = remembered((name) => {
  const words = wordsOf(/[^.[\]$:/]+(?=\]*$)/.exec(name)?.[0] ?? '');
  return saysSecret(words) && !PLACES.test(readName(words.replace(/.* /, '')) ?? '');
});

export function isSecret(field: Field): boolean {
  const { type, autocomplete, label, aria, placeholder, nearby, name, id } = field;
  if (type === 'password' || SECRET_TOKEN.test(autocomplete.replace(ALSO_ON_CARD, ''))) return true;
  // Its caption may well say that a password or a code will be sent there.
  if (type === 'email') return false;
  if (CARD_NUMBER_SAMPLE.test(placeholder)) return true;
  const captions = [label || (aria || readLabel(placeholder) ? '' : nearby), aria, placeholder];
  return captions.some(captionSaysSecret) || [name, id].some(nameSaysSecret);
}
