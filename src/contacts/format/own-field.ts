import { isSecretName } from '../../platform/unwanted.ts';
import { leftOut, type Piece } from './pieces.ts';

const SECRET_WORD =
  /pass(?!port)|kennwort|secret|geheim|\b(pins?|puk|tan|keys?|cv[cv]|t?otp|2fa|seed|notes?)\b|token|recovery|backup|security|answer|log-?in|user ?name|(credit|debit|bank) ?card|card ?n/i;
const CARD_NUMBER = /^[2-6]\d{3}(?:[ -]?\d){10,15}$/;
const KEY = /^otpauth:|-----BEGIN /;

export const hiddenField = leftOut('Hidden or secret fields');

/** A field that the user has named in another program. People keep secrets in these, too. */
export function ownField(label: string, text: string): Piece {
  const words = label.replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  const isSecret =
    isSecretName(label) || SECRET_WORD.test(words) || CARD_NUMBER.test(text) || KEY.test(text);
  if (isSecret) return { ...hiddenField, text };
  return label.trim()
    ? { part: 'field', label, text }
    : { ...leftOut('Field without a name'), text };
}
