/** Ways of comparing what sites write. */

const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  đ: 'd',
  æ: 'ae',
  ς: 'σ',
};

/** In lower case and without accents. Marks that make another letter, as in kana, stay. */
export function fold(text: string): string {
  return text
    .replace(/№/g, ' nr ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u0655]/g, '')
    .replace(/[ßıłøđæς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC');
}

/** Letters and digits only. */
export function plain(text: string): string {
  return fold(text).replace(/[^\p{L}\p{M}\d]/gu, '');
}

/** Words with one space between them: `billingAddress[line1]` is "billing address line 1". */
export function wordsOf(text: string): string {
  const apart = text.replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4');
  return (fold(apart).match(/[\p{L}\p{M}]+|\d+|[〒#]/gu) ?? []).join(' ');
}

export function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}

/** Pages choose the keys, so what is kept has to be bounded. */
const MOST_REMEMBERED = 5000;

/** `work` with its answers kept. */
export function remembered<Value>(work: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (known.has(key)) return known.get(key) as Value;
    if (known.size === MOST_REMEMBERED) known.clear();
    const value = work(key);
    known.set(key, value);
    return value;
  };
}
