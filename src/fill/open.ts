/** What the user has typed or chosen is never overwritten. What the site has put there may be. */
import { isChoice, type Field } from './field.ts';
import type { Judgement } from './purposes.ts';
import { plain } from './text.ts';

const EMPTY_MASK = /^[\s_()./#*•-]*$/;
const DATE_MASK = /^(dd|mm|yyyy|tt|jj|jjjj|aaaa|[\s./-])+$/i;
const PROMPT = /^((please )?(enter|type)|your) \p{L}|^0[0\s-]{3,}$/iu;
/** A calling code, alone or before an empty mask. */
const PHONE_PREFIX = /^\(?\+\d{0,3}[\s_()./-]*$|^\+?[\d\s(]{1,6}[_\s()-]*_[_\s()-]*$/;

export function isOpen(field: Field, { purpose }: Judgement): boolean {
  const { value, touched, label, nearby } = field;
  if (field.locked || purpose === 'secret') return false;
  if (isChoice(field)) return !touched || value === '';
  if (EMPTY_MASK.test(value)) return true;
  if (purpose === 'birthDate' && DATE_MASK.test(value)) return true;
  if (touched) return false;
  if (/phone|callingCode/i.test(purpose) && PHONE_PREFIX.test(value)) return true;
  if (purpose === 'website' && /^https?:\/\/$/.test(value)) return true;
  // Old forms show the caption as the value. A country that nobody typed is the site's guess.
  const isCaption = PROMPT.test(value) || [label, nearby].map(plain).includes(plain(value));
  return isCaption || purpose === 'country';
}
