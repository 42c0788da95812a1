/**
 * The syntax of vCard 2.1, 3.0 and 4.0. It is read here rather than by a library because phones
 * and Outlook write 2.1, where each property has its own charset and may be quoted-printable.
 */
import { CardcaseError } from '../errors.ts';
import { checkCount, limits } from '../limits.ts';
import { cleanText, decodeUtf8, linesOf, utf16Encoding } from '../text.ts';

export interface Property {
  /** Upper case, without its group. */
  name: string;
  /** Lower case: `home`, `cell` and so on. */
  types: string[];
  /** 1 for the most preferred. Absent if it is not marked as preferred. */
  rank?: number;
  /** Lower case: the `item1` of `item1.EMAIL`. */
  group?: string;
  /** The `X-ABLabel` of its group, which is how Apple and Google give it the user's own label. */
  label?: Property;
  charset?: string;
  /** One character for each byte, since the charset is applied last. */
  raw: string;
  /** All before the colon, as it is written. */
  head: string;
  /** Its first and last line in the file. */
  lines: [number, number];
}

interface ContentLine {
  text: string;
  number: number;
  last: number;
}

const QUOTED_PRINTABLE = /^[^:]{0,300}QUOTED-PRINTABLE/i;
const CARD_EDGE = /^\s*(?:ï»¿)?(BEGIN|END)\s*:\s*VCARD/i;

/** One character for each byte. */
export function byteString(file: Uint8Array): string {
  const wide = utf16Encoding(file);
  const bytes = wide ? new TextEncoder().encode(new TextDecoder(wide).decode(file)) : file;
  let text = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  // Files joined end to end, where the first had no final line break.
  return text.replace(/(END:VCARD)(?=(ï»¿)?BEGIN:VCARD)/gi, '$1\n');
}

/** Joins folded lines. A fold may fall inside a character, which is why this works on bytes. */
function* unfold(text: string): Generator<ContentLine> {
  let parts: string[] = [];
  let [number, end] = [0, 0];
  let quoted = false;
  for (const line of linesOf(text)) {
    const last = parts.at(-1);
    const softBreak = quoted && last?.slice(-80).trimEnd().endsWith('=');
    const edge = CARD_EDGE.test(line.text);
    if (!edge && last && softBreak) {
      parts.splice(-1, 1, last.slice(0, last.lastIndexOf('=')), line.text);
    } else if (!edge && last !== undefined && /^[ \t]/.test(line.text)) {
      parts.push(line.text.slice(1));
    } else if (line.text !== '') {
      if (last !== undefined) yield { text: parts.join(''), number, last: end };
      parts = [line.text];
      number = line.number;
      quoted = QUOTED_PRINTABLE.test(line.text);
    }
    if (line.text !== '') end = line.number;
  }
  if (parts.length > 0) yield { text: parts.join(''), number, last: end };
}

function decodeQuotedPrintable(text: string): string {
  return text.replace(/=([\da-f]{2})/gi, (_, hex: string) => {
    const byte = String.fromCharCode(parseInt(hex, 16));
    return byte === ';' ? '\\;' : byte;
  });
}

function parseProperty({ text, number, last }: ContentLine): Property | undefined {
  const [head, group, name, parameters = ''] =
    /^(?:([\w-]+)\.)?([\w-]+) *(;(?:"[^"]{0,2000}"|[^":]){0,2000})?:/.exec(text) ?? [];
  if (!head || !name) return undefined;
  const property: Property = {
    name: name.toUpperCase(),
    group: group?.toLowerCase(),
    types: [],
    raw: text.slice(head.length),
    head: head.slice(0, -1),
    lines: [number, last],
  };
  for (const [parameter] of parameters.toLowerCase().matchAll(/(?:"[^"]*"|[^";])+/g)) {
    const [key = '', value] = parameter.replace(/["\s]/g, '').split('=');
    if (key === 'charset') property.charset = value;
    else if (key === 'pref' && value) property.rank = Number(value) || 1;
    else if ((value ?? key) === 'quoted-printable') {
      property.raw = decodeQuotedPrintable(property.raw);
    } else if (key === 'type' || value === undefined) {
      property.types.push(...(value ?? key).split(','));
    }
  }
  if (property.types.includes('pref')) property.rank ??= 1;
  return property;
}

function withLabels(properties: Property[]): Property[] {
  const labels = new Map(
    properties.filter(({ name }) => name === 'X-ABLABEL').map((one) => [one.group, one]),
  );
  for (const one of properties)
    if (one.group && one.name !== 'X-ABLABEL') one.label = labels.get(one.group);
  return properties;
}

function unfinished(line: number): never {
  throw new CardcaseError(
    'bad-file',
    `The contact that starts on line ${line} has no END:VCARD, so the file seems to be cut short.`,
  );
}

/** The properties of each contact in the file. */
export function parseVcards(file: Uint8Array): Property[][] {
  const cards: Property[][] = [];
  const open: { properties: Property[]; line: number }[] = [];
  for (const line of unfold(byteString(file))) {
    const { text, number } = line;
    const edge = CARD_EDGE.exec(text)?.[1]?.toUpperCase();
    const current = open.at(-1);
    if (edge === 'BEGIN') {
      // Only a 2.1 AGENT, who is somebody else, may hold a card inside a card.
      if (current && current.properties.at(-1)?.name !== 'AGENT') unfinished(current.line);
      checkCount('A vCard', open.length + 1, limits.nestingDepth, 'nested contact');
      open.push({ properties: [], line: number });
    } else if (edge === 'END') {
      open.pop();
      if (current && open.length === 0) cards.push(withLabels(current.properties));
    } else {
      const property = parseProperty(line);
      if (property) current?.properties.push(property);
    }
  }
  if (open[0]) unfinished(open[0].line);
  return cards;
}

/** Valid UTF-8 wins over the declared charset, which is stale once an editor has saved the file. */
export function decode({ raw, charset }: Property, fallback: () => string): string {
  if (!/[\x80-\xff]/.test(raw)) return raw;
  const bytes = Uint8Array.from(raw, (character) => character.charCodeAt(0));
  const unicode = decodeUtf8(bytes);
  if (unicode !== undefined) return unicode;
  try {
    if (charset) return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    // The declared charset is unknown or wrong.
  }
  return new TextDecoder(fallback()).decode(bytes);
}

/** The parts of a value between its semicolons. `codePage` is called only if one must be assumed. */
export function componentsOf(property: Property, codePage: () => string): string[] {
  const components: string[] = [];
  let component = '';
  for (const [token] of decode(property, codePage).matchAll(/\\[\\,;:"nN]|[^\\;]+|[\\;]/g)) {
    if (token === ';') {
      components.push(component);
      component = '';
    } else if (token.length === 2 && token.startsWith('\\')) {
      component += /n/i.test(token) ? '\n' : token.charAt(1);
    } else {
      component += token;
    }
  }
  return [...components, component].map(cleanText);
}
