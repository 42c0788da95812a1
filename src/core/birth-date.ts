/** Dates of birth, as address books and spreadsheets write them. */

export type DateOrder = 'day-first' | 'month-first';

/** Neither member is set for a text that stands for "no date". */
export interface BirthDate {
  /** As 1988-03-04. */
  date?: string;
  problem?: string;
}

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];
const NUMERIC = /^(\d\d?)([./-]) ?(\d\d?)[./-] ?(\d{4}|\d\d)(?:$|[T ,])/;

export const EITHER_WAY = 'Date of birth whose day and month could be either way round';

const NO_YEAR = { problem: 'Birthday without a year' };
const UNREADABLE = { problem: 'Date of birth that cannot be read' };

const monthNames = new Map<string, string[]>();

function monthsIn(language: string): string[] {
  const names =
    monthNames.get(language) ??
    Array.from({ length: 12 }, (_, month) =>
      new Date(2000, month, 15).toLocaleString(language, { month: 'long' }).toLowerCase(),
    );
  monthNames.set(language, names);
  return names;
}

function dateOf(year: string, month: string | number, day: string): BirthDate {
  // Apple writes 1604 for "no year".
  if (year === '1604' || year === '0000') return NO_YEAR;
  if (year.length < 4) return { problem: 'Date of birth without its century' };
  const date = `${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  const time = Date.parse(date);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date)
    ? { date }
    : UNREADABLE;
}

/** The order that a date can only have. Nobody puts the month first between dots. */
function orderOf(text: string): DateOrder | undefined {
  const [, first, mark, second] = NUMERIC.exec(text) ?? [];
  if (Number(second) > 12) return 'month-first';
  return Number(first) > 12 || (mark === '.' && Number(first) > 0) ? 'day-first' : undefined;
}

/** The order of a file's dates, if some show it and none disagrees. */
export function dateOrderOf(texts: string[]): DateOrder | undefined {
  const orders = new Set(texts.flatMap((text) => orderOf(text) ?? []));
  return orders.size === 1 ? [...orders][0] : undefined;
}

/** From 1, or 0 if the text names no month. A name may be cut short, as in "Sept". */
function namedMonth(text: string): number {
  const words = text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  for (const language of words.length > 0 ? LANGUAGES : []) {
    const index = monthsIn(language).findIndex((name) =>
      words.some((word) => name.startsWith(word)),
    );
    if (index >= 0) return index + 1;
  }
  return 0;
}

/** Whether 3/4/1988 is in March or April is never guessed: `order` must say. */
export function readBirthDate(text: string, order?: DateOrder): BirthDate {
  if (!/[^0\s./-]/.test(text)) return {};
  if (/^--\d/.test(text)) return NO_YEAR;
  // A spreadsheet counts days from the end of 1899.
  if (/^\d{5}$/.test(text))
    return { date: new Date(Date.UTC(1899, 11, 30 + Number(text))).toISOString().slice(0, 10) };
  const iso =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:$|[T Z])/.exec(text) ??
    /^(\d{4})[./-](\d\d?)[./-](\d\d?)(?:$|[T ])/.exec(text);
  if (iso) return dateOf(iso[1] ?? '', iso[2] ?? '', iso[3] ?? '');

  const [, first = '', , second = '', year] = NUMERIC.exec(text) ?? [];
  if (year) {
    const known = orderOf(text) ?? order;
    if (!known && Number(first) !== Number(second)) return { problem: EITHER_WAY };
    return known === 'day-first' ? dateOf(year, second, first) : dateOf(year, first, second);
  }
  const month = namedMonth(text);
  const [day, namedYear] = text.match(/\d+/g) ?? [];
  if (!month || !day) return UNREADABLE;
  return namedYear ? dateOf(namedYear, month, day) : NO_YEAR;
}
