/** The `this2that` library. Text is UTF-8, and what cannot be converted gives null. */
import { fromBase64, toBase64 } from '../../../core/bytes.ts';
import { toArray, toNumber, toText } from '../values.ts';
import { transform } from './transform.ts';
import { xml2json } from './xml2json.ts';

function string2base64(text: string, eol?: string): string {
  const encoded = toBase64(new TextEncoder().encode(toText(text)));
  return encoded.replace(/.{1,76}/g, (line) => line + toText(eol));
}

/** Takes both alphabets, with or without padding and line breaks. */
function decode(text: string): string | null {
  const plain = toText(text).replace(/[\s=]/g, '').replaceAll('-', '+').replaceAll('_', '/');
  if (/[^\w+/]/.test(plain) || plain.length % 4 === 1) return null;
  const bytes = fromBase64(plain);
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // What the Kynetx engine encoded is in Latin-1.
    return atob(plain);
  }
}

function chr(code: number): string | null {
  const point = Math.trunc(toNumber(code));
  return point >= 0 && point <= 0x10ffff ? String.fromCodePoint(point) : null;
}

export const this2that = {
  transform,
  xml2json,
  chr,
  ord: (text: string): number | null => toText(text).codePointAt(0) ?? null,
  /** Each number is one byte's worth, and wraps at 256. */
  pack: (codes: number[]): string =>
    toArray(codes)
      .map((code) => String.fromCharCode(toNumber(code) & 0xff))
      .join(''),
  unpack: (text: string): number[] => Array.from(toText(text), (one) => one.codePointAt(0) ?? 0),
  string2base64,
  base642string: decode,
  url2base64: (text: string): string =>
    string2base64(text).replaceAll('=', '').replaceAll('+', '-').replaceAll('/', '_'),
  base642url: decode,
};
