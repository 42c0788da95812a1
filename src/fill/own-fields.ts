/** A field of the user's own, such as "Tax number", fills the form field that is labelled so. */
import { isDetailKey } from './details.ts';
import { remembered, wordsOf } from './text.ts';

/** Words that a label may add without asking for anything else. */
const POLITE = /\b(please|enter|your|the|my|optional|required|if any|if applicable)\b/g;
/** "Acme Club", "Acme Club card number" and "Acme Club member ID" are all one thing. */
const NUMBER = /( (member|membership|card|account|number|id))+$/;

const keyOf = remembered((text) =>
  wordsOf(text)
    .replace(/\b(no|nr|num)\b|#/g, 'number')
    .replace(POLITE, '')
    .replace(/ +/g, ' ')
    .trim(),
);

function exactly(text: string): string {
  return keyOf(text).replace(/ /g, '');
}

/** Which of `names` the label asks for. "Partner's tax number" is not "Tax number". */
export function ownFieldFor(label: string, names: string[]): string | undefined {
  const [main = ''] = label.split(/[(（]/);
  const own = names.filter((name) => !isDetailKey(name) && exactly(name) !== '');
  const bare = keyOf(main).replace(NUMBER, '').replace(/ /g, '');
  return [exactly(label), exactly(main), bare]
    .map((key) => own.find((name) => exactly(name) === key))
    .find(Boolean);
}
