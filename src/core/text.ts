import { CardcaseError } from './errors.ts';

export interface DecodedText {
  text: string;
  /** Set when the file is not Unicode, so that its code page was assumed or chosen by the user. */
  codePage?: string;
}

/** The code pages that the user can choose from when a file does not name its own. */
export const codePages = {
  'windows-1252': 'Western European (Windows)',
  macintosh: 'Western European (Mac)',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gb18030: 'Chinese (simplified)',
  big5: 'Chinese (traditional)',
  'euc-kr': 'Korean',
} as const;

export const DEFAULT_CODE_PAGE = 'windows-1252';

/** Recognises UTF-16 by its mark, or else by the zero half of each Latin character. */
export function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < head.length / 6) return undefined;
  if (odd > even * 8) return 'utf-16le';
  return even > odd * 8 ? 'utf-16be' : undefined;
}

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A UTF-8 file into which some text in a code page has been pasted. Nothing if it is not one. */
function decodeMixed(bytes: Uint8Array, codePage: string): string | undefined {
  const [utf8, legacy] = [new TextDecoder(), new TextDecoder(codePage)];
  let text = '';
  let balance = 0;
  for (let start = 0, end = 0; start < bytes.length && balance > -100; start = end) {
    const ascii = (bytes[start] ?? 0) < 0x80;
    while (end < bytes.length && (bytes[end] ?? 0) < 0x80 === ascii) end++;
    const run = bytes.subarray(start, end);
    const unicode = utf8.decode(run);
    const valid = !unicode.includes('\ufffd');
    if (!ascii) balance += valid ? 1 : -1;
    text += valid ? unicode : legacy.decode(run);
  }
  return balance >= 0 ? text : undefined;
}

function decodeLegacy(bytes: Uint8Array, codePage: string): string {
  // In the East Asian code pages, a letter can be valid UTF-8 by chance.
  const mixed = /^(windows|mac)/.test(codePage) ? decodeMixed(bytes, codePage) : undefined;
  return mixed ?? new TextDecoder(codePage).decode(bytes);
}

/** Decodes a file as people save it: UTF-8 or UTF-16, marked or not, else in a code page. */
export function decodeText(bytes: Uint8Array, codePage: string = DEFAULT_CODE_PAGE): DecodedText {
  const wide = utf16Encoding(bytes);
  const unicode = wide ? new TextDecoder(wide).decode(bytes) : decodeUtf8(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const decoded =
    unicode === undefined
      ? { text: decodeLegacy(bytes.subarray(marked ? 3 : 0), codePage), codePage }
      : { text: unicode };
  // Some programs pad a file with zeros or end it with Ctrl-Z.
  let end = decoded.text.length;
  while (end > 0 && '\0\x1a'.includes(decoded.text.charAt(end - 1))) end--;
  const text = decoded.text.slice(0, end);
  if (text.slice(0, 8192).split('\0').length > 3) {
    throw new CardcaseError('bad-file', 'This is not a text file. Save it as UTF-8 text.');
  }
  return { ...decoded, text };
}

/** One field of outside text: composed, trimmed, and with no control character but line feeds. */
export function cleanText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/[\t\u00a0\u202f]/g, ' ')
    .replace(/(?!\n)\p{Cc}|[\u200b\ufeff]/gu, '')
    .normalize()
    .trim();
}

export interface Line {
  text: string;
  /** Counted from 1. */
  number: number;
  /** Offset of the line in the text. */
  start: number;
}

/** Lines with any mixture of endings, one at a time, so that a large file is never held twice. */
export function* linesOf(text: string): Generator<Line> {
  const ending = /\r{0,2}\n|\r/g;
  for (let start = 0, number = 1; start < text.length; number++) {
    const match = ending.exec(text);
    yield { text: text.slice(start, match?.index), number, start };
    start = match ? ending.lastIndex : text.length;
  }
}
