/** A date of birth, whole or in parts. */
import { isChoice, type Field, type Option } from '../field.ts';
import type { Purpose } from '../purposes.ts';
import { fold } from '../text.ts';
import { fitting, optionSpelled, type Value } from './fit.ts';

const PART = '(y{2,4}|j{4}|a{4}|r{4}|г{4}|v{4}|mm|мм|kk|dd|tt|jj|gg|pp|дд)';
const LAYOUT = new RegExp(String.raw`(?<!\p{L})${PART}( ?[-./ ]? ?)${PART}\2${PART}(?!\p{L})`, 'u');

function localeOf(language: string): string[] {
  return /^[a-z]{2,3}(-[a-z]{2})?$/i.test(language) ? [language, 'en'] : ['en'];
}

/** As the field shows it, such as DD.MM.YYYY, else as the page's language writes dates. */
function wholeDate(field: Field, year: string, month: string, day: string): string[] {
  const iso = `${year}-${month}-${day}`;
  if (field.type === 'date') return [iso];
  const { value, placeholder, label, aria, nearby, language } = field;
  const shown = LAYOUT.exec(fold([value, placeholder, label, aria, nearby].join(' | ')));
  if (shown) {
    const [, first = '', separator = '', second = '', third = ''] = shown;
    const write = (part: string): string =>
      part === 'yy' ? year.slice(2) : part.length > 2 ? year : /mm|мм|kk/.test(part) ? month : day;
    const parts = [first, second, third].map(write);
    return [parts.join(separator), parts.join(separator.trim()), parts.join('')];
  }
  const local = new Date(`${iso}T12:00`).toLocaleDateString(localeOf(language), {
    day: '2-digit',
    month: '2-digit',
    year: 'numeric',
    calendar: 'gregory',
    numberingSystem: 'latn',
  });
  // Plain "English" does not say whether the day or the month comes first.
  const isVague = /^(en)?$/i.test(language) || /^\d{4}-/.test(placeholder);
  return [
    ...(isVague ? [iso, local] : [local, iso]),
    `${day}.${month}.${year}`,
    `${day}/${month}/${year}`,
    local.replace(/\D/g, ''),
  ];
}

function monthOption({ options, language }: Field, month: string): Option | undefined {
  const date = new Date(2000, Number(month) - 1);
  const names = [language, 'en'].flatMap((one) =>
    (['long', 'short'] as const).map((style) =>
      date.toLocaleString(localeOf(one), { month: style }),
    ),
  );
  const shown = options.map((option) => ({ ...option, value: '' }));
  const named = optionSpelled(shown, [month, String(Number(month)), ...names]);
  if (named) return options[shown.indexOf(named)];
  // In any language, a list of all the months has them in order.
  return options.length === 12 || options.length === 13
    ? options.at(Number(month) - 13)
    : undefined;
}

export function shapeDate(field: Field, purpose: Purpose, date: string): Value | undefined {
  const [, year, month = '', day = ''] = /^(\d{4})-(\d\d)-(\d\d)/.exec(date) ?? [];
  if (!year) return undefined;
  if (purpose === 'birthDate') return fitting(field, wholeDate(field, year, month, day));
  if (purpose === 'birthMonth' && isChoice(field)) return monthOption(field, month);
  const part = purpose === 'birthYear' ? year : purpose === 'birthMonth' ? month : day;
  const spellings = [part, String(Number(part))];
  return isChoice(field)
    ? optionSpelled(field.options, spellings)
    : fitting(field, [...spellings, part.slice(-2)]);
}
