import { CardcaseError } from '../core/errors.ts';
import { utf16Encoding } from '../core/text.ts';
import { isRuleset } from '../krl/format/is-ruleset.ts';
import { hasCodeMark, refuseCode } from '../lists/format/code.ts';
import { looksLikeJson } from '../lists/format/json.ts';
import { isPasswordContainer, refusePasswords } from '../lists/format/passwords.ts';
import { SEALED_START } from '../sync/format/sealed-file.ts';

export type FileKind = 'vcard' | 'list' | 'sealed' | 'app' | 'offer' | 'infocard';

/** Files that people bring by mistake, each with what to do instead. */
const refusals: [start: RegExp, advice: string][] = [
  [
    /^PK\p{Cc}{2}[^]*(\[Content_Types\]|_rels\/|xl\/|docProps\/|mimetype)|^ÐÏ\p{Cc}à/u,
    'This is a spreadsheet or another office document. Save it as CSV and import that.',
  ],
  [/^PK\p{Cc}{2}/u, 'This is an archive, which Cardcase does not open.'],
  [/^%PDF-|^\{\\rtf/, 'This is a formatted document. Save it as plain text or CSV.'],
  [/^\s*BEGIN:VCALENDAR/i, 'This is a calendar. Cardcase imports contacts (vCard) and lists.'],
  [/^\s*<(!doctype|html|head|\?xml)/i, 'This is a web page or XML, not a list, a card or an app.'],
];

/** An object, perhaps after a comment, with a member that only an app file has. */
const APP_START = /^\s*[{/][^]*"([\w-]+:)?(appId|appJS|serviceURL)"\s*:/i;

/** Any XML that names the vocabulary or is signed, so that a damaged card is refused as a card. */
const INFOCARD_START =
  /^\s*<(?!!doctype html|html)[^]*(ws\/2005\/05\/identity|xmldsig#|InformationCard)/i;

/** How much of a file `detectKind` needs. */
export const HEAD_BYTES = 4096;

/** Goes by content first, since names are often wrong. Other text is tried as a list. */
export function detectKind(fileName: string, head: Uint8Array): FileKind {
  if (head.length === 0) throw new CardcaseError('bad-file', 'This file is empty.');
  const start = new TextDecoder(utf16Encoding(head) ?? 'latin1').decode(head).replace(/^ï»¿/, '');
  if (start.startsWith(SEALED_START)) return 'sealed';
  if (isPasswordContainer(fileName, start)) refusePasswords();
  if (/^\s*(\/[/*]|#!)/.test(start) && hasCodeMark(start)) refuseCode();
  if (INFOCARD_START.test(start)) return 'infocard';
  if (isRuleset(fileName, start)) return 'app';
  if (/^\s*BEGIN\s*:\s*VCARD/im.test(start)) return 'vcard';
  if (APP_START.test(start)) return 'app';
  if (/^\s*(openid-credential-offer:|\{[^]*"credential_configuration_ids")/.test(start))
    return 'offer';
  if (/\.crds?$/i.test(fileName) && !/^\s*<(!doctype )?html/i.test(start)) return 'infocard';
  const advice = refusals.find(([pattern]) => pattern.test(start))?.[1];
  if (advice) throw new CardcaseError('bad-file', advice);
  if (/\.app( ?\(\d+\))?\.json$/i.test(fileName)) return 'app';
  if (/\.([cm]?js|css)$/i.test(fileName) && !looksLikeJson(start)) refuseCode();
  return /\.(vcf|vcard)$/i.test(fileName) ? 'vcard' : 'list';
}
