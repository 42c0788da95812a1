/** What a cell of the site column can hold. */
import { cleanCell, isRule, isSite, looksLikePhone } from './row.ts';
import { looksLikeRule } from '../rules/signs.ts';

const ANY_GAP = /[\s,;|]+/;
/** An address can itself hold a comma or a space. */
const CLEAR_GAP = /[,;|]\s+|\n| \| |[\s,;|]+(?=https?:\/\/|www\.)/;

export function isKey(cell: string): boolean {
  const text = cleanCell(cell);
  return isSite(text) || looksLikePhone(text);
}

/** The sites of a cell that holds several, or a list of them in brackets. Otherwise nothing. */
export function severalSites(cell: string): string[] | undefined {
  if (!/[\s,;|[]/.test(cell) || looksLikeRule(cell)) return undefined;
  const text = cleanCell(cell);
  const inner = /^\[(.*)\]$/s.exec(text)?.[1];
  const parts = (inner ?? text)
    .split(/["']\s*,\s*["']/)
    .flatMap((piece) => piece.split(isSite(piece) ? CLEAR_GAP : ANY_GAP))
    .map((part) => part.trim().replace(/^["']|["',;]$/g, ''))
    .filter(Boolean);
  const several = inner !== undefined || parts.length > 1;
  return several && parts.filter(isSite).length * 2 > parts.length ? parts : undefined;
}

export function holdsSites(cell: string): boolean {
  return isSite(cell) || severalSites(cell) !== undefined || isRule(cell);
}
