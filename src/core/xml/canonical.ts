/** Canonical XML, without comments: the text that a signature is really over. */
import { XmlCanonicalizer } from 'xmldsigjs';
import { badXml, elementsOf, namespacesAt, type Element } from './read.ts';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

export interface Canonicalization {
  exclusive: boolean;
  /** For the exclusive kind: prefixes to treat as the inclusive kind does. */
  prefixes?: string[];
}

/**
 * The library errs on `xmlns=""` and on declarations above the element, as AD FS writes them. So it
 * gets only the declarations that it cannot work out from the names.
 */
function declare(element: Element, keeps: (name: string) => boolean, outerDefault: string): void {
  const written = keeps('xmlns') ? element.getAttribute('xmlns') : undefined;
  for (const declared of [...element.attributes]) {
    const { name, value, namespaceURI } = declared;
    if (namespaceURI !== XMLNS) continue;
    // It writes them unescaped.
    if (/["<&]/.test(value)) badXml('The XML has a namespace that is not a URI.');
    if (!keeps(name) || !value) element.removeAttributeNode(declared);
  }
  const ownDefault = element.prefix ? (written ?? outerDefault) : (element.namespaceURI ?? '');
  if (outerDefault && !ownDefault) element.setAttributeNS(XMLNS, 'xmlns', '');
  for (const child of elementsOf(element)) declare(child, keeps, ownDefault);
}

/** `without` is a child to leave out: an enveloped signature. */
export function canonicalize(
  element: Element,
  { exclusive, prefixes = [] }: Canonicalization,
  without?: Element,
): string {
  const copy = element.cloneNode(true) as Element;
  const left = without && elementsOf(copy)[elementsOf(element).indexOf(without)];
  if (left) copy.removeChild(left);
  for (const [name, value] of namespacesAt(element)) copy.setAttributeNS(XMLNS, name, value);
  const listed = prefixes.map((prefix) => (prefix === '#default' ? 'xmlns' : `xmlns:${prefix}`));
  declare(copy, (name) => !exclusive || listed.includes(name), '');
  // Inclusive, since whatever is declared by now is to be written. Its types are the browser's DOM.
  return new XmlCanonicalizer(false, false).Canonicalize(copy as unknown as Node);
}
