/** XML that Cardcase writes. Text goes in only through `xml`, which escapes it. */

export interface Xml {
  readonly markup: string;
}

type Part = Xml | Xml[] | string | number | false | undefined;

/** What XML cannot hold even as a reference. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function markupOf(part: Part): string {
  if (part === false || part === undefined) return '';
  if (Array.isArray(part)) return part.map(markupOf).join('');
  if (typeof part === 'object') return part.markup;
  return String(part)
    .replace(FORBIDDEN, '\ufffd')
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A line break in the template, with the spaces around it, is dropped between tags. */
export function xml(template: TemplateStringsArray, ...parts: Part[]): Xml {
  const pieces = template.map((piece) =>
    piece.replace(/\n\s*(?=[a-zA-Z])/g, ' ').replace(/\s*\n\s*/g, ''),
  );
  return { markup: pieces.map((piece, index) => piece + markupOf(parts[index])).join('') };
}
