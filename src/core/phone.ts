/** A phone number without its spelling. */
export interface Phone {
  /** With no dialling prefix: no `+`, `00` or trunk zero. */
  digits: string;
  /** Whether the digits are known to start with a country code. */
  international: boolean;
}

export const SHORTEST_PHONE = 6;

const KEYPAD = '22233344455566677778889999';

export function parsePhone(text: string): Phone | undefined {
  if (text.length > 60) return undefined;
  const written = text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/^(tel|phone)[:.]?\s*/i, '')
    .replace(/[\s,;]*(ext\.?|extension|x|#)[\s=]*\d{1,6}$/i, '')
    // 1-800-FLOWERS
    .replace(/(?<=^\D{0,2}1?\W{0,2}8\d\d\W{1,2})[A-Z\d-]{7,9}$/i, (word) =>
      word.replace(/[a-z]/gi, (letter) => KEYPAD.charAt(parseInt(letter, 36) - 10)),
    );
  if (!/^\(?\+?[\d\s()./·−\p{Pd}]+$/u.test(written)) return undefined;
  const dialled = written.replace(/(?<=\d\s*)\(0/, '').replace(/[^\d+]/g, '');
  // 011 leads abroad from North America, but also starts area codes such as 0113.
  const prefix = /^(\+|00|011(?=\d{10}))/.exec(dialled)?.[0] ?? '';
  const digits = dialled.slice(prefix.length).replace(/^0+/, '');
  if (digits.length < SHORTEST_PHONE || digits.length > 15) return undefined;
  return { digits, international: prefix !== '' };
}

/** Equal, or equal but for a country code that only one of them has. */
export function samePhone(a: Phone, b: Phone): boolean {
  const [short, long] = a.digits.length <= b.digits.length ? [a, b] : [b, a];
  // People keep the trunk zero after the country code: +44 020 for +44 20.
  if (long.international && long.digits.replace(/^(\d{2,3}?)0/, '$1') === short.digits) return true;
  if (!long.digits.endsWith(short.digits)) return false;
  const extra = long.digits.slice(0, -short.digits.length);
  if (extra === '') return true;
  if (short.international || !/^\d{1,3}0?$/.test(extra)) return false;
  // Before a short number, digits not marked as a country code are an area code.
  return long.international ? !/^1./.test(extra) : short.digits.length >= 8;
}
