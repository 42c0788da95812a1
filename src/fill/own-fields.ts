/** A field of the user's own, such as "Tax number", fills the form field that is labelled so. */
import { isDetailKey } from './details.ts';
import { wordsOf } from './text.ts';

/** Words that a label may add without asking for anything else. */
const POLITE = /\b(please|enter|your|the|my|optional|required)\b/g;

function keyOf(text: string): string {
  return wordsOf(text)
    .replace(/\b(no|nr|num)\b|#/g, 'number')
    .replace(POLITE, '')
    .replace(/ /g, '');
}

/** Which of `names` the label asks for. "Partner's tax number" is not "Tax number". */
export function ownFieldFor(label: string, names: string[]): string | undefined {
  const [main = ''] = label.split(/[(（]/);
  const own = names.filter((name) => !isDetailKey(name) && keyOf(name) !== '');
  return [label, main].map((text) => own.find((name) => keyOf(name) === keyOf(text))).find(Boolean);
}
