import { CardcaseError } from '../core/errors.ts';
import { looksLikeJson } from '../core/json.ts';
import { utf16Encoding } from '../core/text.ts';
import { hasCodeMark, isPasswordContainer, refuseCode, refusePasswords } from './unwanted.ts';

/** How one kind of file is known. `start` is its first bytes, as text. */
export interface Signs {
  byContent?: (start: string, fileName: string) => boolean;
  /** For a file whose content no kind knows. */
  byName?: RegExp;
  /** Whether the kind can take what is no secret from this export of a password manager. */
  siftsSecrets?: (start: string, fileName: string) => boolean;
  /** Set for the one kind that tries any other text. */
  takesTheRest?: true;
}

/** Files that people bring by mistake, each with what to do instead. */
const refusals: [start: RegExp, advice: string][] = [
  [
    /^PK\p{Cc}{2}[^]*(\[Content_Types\]|_rels\/|xl\/|docProps\/|mimetype)|^ÐÏ\p{Cc}à/u,
    'This is an office document that Cardcase cannot read. Save it as CSV or .xlsx, with no password, and import that.',
  ],
  [/^PK\p{Cc}{2}/u, 'This is an archive, which Cardcase does not open.'],
  [/^%PDF-|^\{\\rtf/, 'This is a formatted document. Save it as plain text or CSV.'],
  [/^\s*BEGIN:VCALENDAR/i, 'This is a calendar. Cardcase imports contacts (vCard) and lists.'],
  [/^\s*<(!doctype|html|head|\?xml)/i, 'This is a web page or XML, not a list, a card or an app.'],
];

/** How much of a file is looked at. */
export const HEAD_BYTES = 4096;

export function startOf(head: Uint8Array): string {
  return new TextDecoder(utf16Encoding(head) ?? 'latin1').decode(head).replace(/^ï»¿/, '');
}

/** Goes by content first, since names are often wrong. Of two kinds that fit, the earlier counts. */
export function detectKind<Kind extends Signs>(
  kinds: Kind[],
  fileName: string,
  head: Uint8Array,
): Kind | undefined {
  if (head.length === 0) throw new CardcaseError('bad-file', 'This file is empty.');
  const start = startOf(head);
  if (isPasswordContainer(fileName, start))
    return kinds.find(({ siftsSecrets }) => siftsSecrets?.(start, fileName)) ?? refusePasswords();
  if (/^\s*(\/[/*]|#!)/.test(start) && hasCodeMark(start)) refuseCode();
  const known = kinds.find(({ byContent }) => byContent?.(start, fileName));
  if (known) return known;
  const advice = refusals.find(([pattern]) => pattern.test(start))?.[1];
  if (advice) throw new CardcaseError('bad-file', advice);
  if (/\.([cm]?js|css)$/i.test(fileName) && !looksLikeJson(start)) refuseCode();
  return (
    kinds.find(({ byName }) => byName?.test(fileName)) ??
    kinds.find(({ takesTheRest }) => takesTheRest)
  );
}
