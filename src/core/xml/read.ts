/** XML from outside. The worker has no `DOMParser`, so a library stands in. */
import { DOMParser, onWarningStopParsing, type Element } from '@xmldom/xmldom';
import { fromBase64 } from '../bytes.ts';
import { CardcaseError } from '../errors.ts';
import { checkCount, limits } from '../limits.ts';
import { excerpt } from '../words.ts';

export type { Element };

/** A namespace and a local name. */
export type Name = readonly [namespace: string, name: string];

const MARKUP = /<(?:!--[^]*?(?:-->|$)|!\[CDATA\[[^]*?(?:\]\]>|$)|\?[^]*?(?:\?>|$)|([^<]*))/g;
const TAG = new RegExp(`^[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*){0,${limits.xmlAttributes}}>`);

export function badXml(message: string, cause?: unknown): never {
  throw new CardcaseError('bad-file', message, { cause });
}

/** One pass that builds nothing, so that a document that is too much is refused at once. */
function checkBounds(text: string): void {
  let [depth, elements] = [0, 0];
  for (const [, rest] of text.matchAll(MARKUP)) {
    if (rest === undefined) continue;
    if (rest.startsWith('!')) badXml('XML with a DTD is refused.');
    const tag = TAG.exec(rest)?.[0];
    if (!tag) {
      badXml(`The XML has a tag that is cut off or has over ${limits.xmlAttributes} attributes.`);
    }
    if (tag.startsWith('/')) depth--;
    else {
      checkCount('XML', depth + 1, limits.nestingDepth, 'level');
      checkCount('XML', ++elements, limits.xmlElements, 'element');
      if (!tag.endsWith('/>')) depth++;
    }
  }
}

/** As a parser sees it. The library's own rule is XML 1.1's, which would break signatures. */
export function tidyXml(text: string): string {
  return text.trim().replace(/\r\n?/g, '\n');
}

export function parseXml(source: string): Element {
  const text = tidyXml(source);
  checkBounds(text);
  const parser = new DOMParser({
    normalizeLineEndings: (same) => same,
    onError(_level, message) {
      if (!message.startsWith('Unicode replacement character')) onWarningStopParsing();
    },
  });
  try {
    const root = parser.parseFromString(text, 'text/xml').documentElement;
    if (root) return root;
  } catch (cause) {
    const line = (cause as { locator?: { lineNumber?: number } }).locator?.lineNumber;
    badXml(`The XML is damaged or cut off${line ? ` near line ${line}` : ''}.`, cause);
  }
  return badXml('This is not XML.');
}

export function is(element: Element | undefined, [namespace, name]: Name): boolean {
  return element?.localName === name && element.namespaceURI === namespace;
}

export function elementsOf(parent: Element | undefined): Element[] {
  return [...(parent?.childNodes ?? [])].filter(
    (node): node is Element => node.nodeType === node.ELEMENT_NODE,
  );
}

/** Every element at the end of a path of children. */
export function all(parent: Element | undefined, ...path: Name[]): Element[] {
  return path.reduce(
    (found, name) => found.flatMap(elementsOf).filter((element) => is(element, name)),
    parent ? [parent] : [],
  );
}

export function first(parent: Element | undefined, ...path: Name[]): Element | undefined {
  return all(parent, ...path)[0];
}

/** Empty if there is no such element. */
export function textAt(parent: Element | undefined, ...path: Name[]): string {
  return first(parent, ...path)?.textContent?.trim() ?? '';
}

export function bytesAt(parent: Element | undefined, ...path: Name[]): Uint8Array<ArrayBuffer> {
  try {
    return fromBase64(textAt(parent, ...path));
  } catch (cause) {
    return badXml(`${excerpt(path.at(-1)?.[1] ?? 'A value')} is damaged: it is not base64.`, cause);
  }
}

export function attribute(element: Element | undefined, name: string): string {
  return element?.getAttribute(name)?.trim() ?? '';
}

/** At any depth, and in any namespace. */
export function descendants(parent: Element | undefined, name: string): Element[] {
  return [...(parent?.getElementsByTagNameNS('*', name) ?? [])];
}

/** The declarations in force at an element, by attribute name, such as `xmlns:ds`. */
export function namespacesAt(element: Element): Map<string, string> {
  const { parentElement, attributes } = element;
  const own = [...attributes].filter(({ name }) => /^xmlns(:|$)/.test(name));
  return new Map([
    ...(parentElement ? namespacesAt(parentElement) : []),
    ...own.map(({ name, value }) => [name, value] as const),
  ]);
}

export function inNamespace(namespace: string): (name: string) => Name {
  return (name) => [namespace, name];
}
