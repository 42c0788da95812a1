import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cleanText, decodeText, linesOf } from './text.ts';

const TEXT = 'site,note\nexample.com,Grüße € 日本';
const wide = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', wide(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', wide(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE', wide(TEXT)],
  ['UTF-16BE', wide(TEXT).swap16()],
  ['a file that ends in Ctrl-Z', Buffer.from(`${TEXT}\x1a`)],
])('decodes %s without a guess', (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT });
});

test('says which code page it used', () => {
  const bytes = Uint8Array.of(0xa3, 0xc4);
  expect(decodeText(bytes)).toEqual({ text: '£Ä', codePage: 'windows-1252' });
  expect(decodeText(bytes, 'windows-1251')).toEqual({ text: 'ЈД', codePage: 'windows-1251' });
});

test('a stray byte does not spoil the UTF-8 around it', () => {
  const bytes = Buffer.concat([Buffer.from('Grüße, Zo'), Buffer.of(0xeb), Buffer.from(', 日本')]);
  expect(decodeText(bytes)).toEqual({ text: 'Grüße, Zoë, 日本', codePage: 'windows-1252' });
});

test('refuses a binary file', () => {
  expect(() => decodeText(Uint8Array.of(0x89, 0x50, 0, 0, 0, 13, 0x49))).toThrow('not a text file');
});

test('cleans a field but keeps its line breaks and joiners', () => {
  expect(cleanText('\u00a0e\u0301\0\r\nb\u200d\u200b ')).toBe('é\nb\u200d');
});

test('lines come back whatever their endings', () => {
  const line = fc.tuple(fc.string({ minLength: 1 }), fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'));
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const read = [...linesOf(lines.flat().join(''))];
      expect(read.map(({ text, number }) => [text, number])).toEqual(
        lines.map(([text], index) => [text, index + 1]),
      );
    }),
  );
});
