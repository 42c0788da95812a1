import { CardcaseError } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';
import { toRowAction, type ListRow, type RowAction } from '../../core/list-row.ts';
import { parsePhone } from '../../core/phone.ts';
import { parseSitePattern } from '../../core/site-patterns.ts';
import { cleanText } from '../../core/text.ts';
import { webUrl } from '../../core/urls.ts';
import { count, excerpt } from '../../core/words.ts';
import { compileRule, storedRuleText, weightOf } from '../rules/compile.ts';
import { looksLikeRule } from '../rules/signs.ts';
import type { Fields } from './source.ts';

/** A usable row, a reason, or both when only a part had to be left out. */
export type CheckedRow =
  | { row: ListRow; problem?: string; /** Set if its site is a rule. */ weight?: number }
  | { row?: undefined; problem: string; weight?: undefined };

/** Also undoes the ways of making a spreadsheet keep a value as text: `'+1 …` and `="…"`. */
export function cleanCell(cell = ''): string {
  if (cell === '') return cell;
  const text = cleanText(cell);
  return text.startsWith("'") || text.startsWith('=')
    ? text.replace(/^'(?='*[=+@-])|^="(.*)"$/, '$1')
    : text;
}

export function isSite(text: string): boolean {
  return text.length <= limits.addressChars && parseSitePattern(text) !== undefined;
}

/** The rule's weight, or what is wrong with it. */
function weigh(rule: string): number | string {
  try {
    return weightOf(compileRule(rule));
  } catch (error) {
    if (error instanceof CardcaseError) return error.message;
    throw error;
  }
}

export function isRule(text: string): boolean {
  return looksLikeRule(text) && typeof weigh(text) === 'number';
}

export function toAction(text: string): RowAction | undefined {
  return toRowAction(text.toLowerCase().replace(/^exception$/, 'except'));
}

/** Stricter than a phone column is, since dates and prices are made of the same characters. */
export function looksLikePhone(text: string): boolean {
  const dateOrAmount = /^(\d{4}([-/.]\d\d?){2}|(\d\d?[-/.]){2}\d{2,4}|\d+\.\d+)$/;
  return parsePhone(text) !== undefined && !dateOrAmount.test(text);
}

export function toLink(text: string): string | undefined {
  if (text.length > limits.addressChars) return undefined;
  return (webUrl(text) ?? (isSite(text) ? webUrl(`https://${text}`) : undefined))?.href;
}

export function toColor(text: string): string | undefined {
  if (/^[\da-f]{6}$/i.test(text)) return `#${text.toLowerCase()}`;
  const css =
    /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{3,20}|(rgb|hsl)a?\([\d\s.,%/]{5,40}\))$/i;
  return css.test(text) ? text.toLowerCase() : undefined;
}

function phoneProblem(text: string): string {
  return /^\d[.,]\d+E\+?\d+$/i.test(text)
    ? `a spreadsheet rounded the phone number to ${text}; format the column as text`
    : `“${excerpt(text)}” is not a phone number`;
}

export function checkRow(fields: Fields): CheckedRow {
  let site = cleanCell(fields.site);
  let phone = cleanCell(fields.phone);
  const problems: string[] = [];

  let weight: number | undefined;
  if (looksLikeRule(site)) {
    site = storedRuleText(site);
    const outcome = weigh(site);
    if (typeof outcome === 'string') return { problem: outcome };
    weight = outcome;
  } else if (site && !isSite(site)) {
    if (!phone && looksLikePhone(site)) phone = site;
    else problems.push(`“${excerpt(site)}” is not a domain or web address`);
    site = '';
  }
  if (phone && !parsePhone(phone)) {
    problems.push(phoneProblem(phone));
    phone = '';
  }
  if (!site && !phone) return { problem: problems[0] ?? 'it has no site or phone number' };

  const note = cleanCell(fields.note);
  if (note.length > limits.noteChars) {
    return { problem: `a note can have at most ${count(limits.noteChars, 'character')}` };
  }

  const optional = <Value>(
    cell: string,
    read: (cell: string) => Value | undefined,
    what: string,
  ): Value | '' => {
    const value = cell ? read(cell) : '';
    if (value === undefined) problems.push(`“${excerpt(cell)}” is not ${what}`);
    return value ?? '';
  };
  const link = optional(cleanCell(fields.link), toLink, 'an http or https link');
  const color = optional(cleanCell(fields.color), toColor, 'a colour');
  const row: ListRow = { site, phone, note, link, color };
  if (fields.action) {
    const action = optional(
      cleanCell(fields.action),
      toAction,
      'note, highlight, dim, hide or except',
    );
    if (action) row.action = action;
  }
  return { row, weight, problem: problems.join(', and ') || undefined };
}
