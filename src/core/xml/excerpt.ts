import type { Node } from '@xmldom/xmldom';
import { namespacesAt, tidyXml, type Element } from './read.ts';
import { xml, type Xml } from './write.ts';

function nextAfter(node: Node | null): Node | undefined {
  return node ? (node.nextSibling ?? nextAfter(node.parentNode)) : undefined;
}

/** An element as its document spells it, with the declarations from around it that it needs. */
export function excerptOf(source: string, element: Element): Xml {
  const text = tidyXml(source);
  const offsetOf = ({ lineNumber = 1, columnNumber = 1 }: Node): number =>
    text.split('\n', lineNumber - 1).reduce((sum, line) => sum + line.length + 1, columnNumber - 1);
  const next = nextAfter(element);
  const slice = text.slice(offsetOf(element), next && offsetOf(next));
  // Only end tags can follow it in the slice.
  const endTag = slice.lastIndexOf(`</${element.tagName}`);
  const own = slice.slice(0, slice.indexOf('>', endTag < 0 ? slice.lastIndexOf('/>') : endTag) + 1);

  // A prefix can also be used in a value, as in xsi:type, or be named in a signature's list.
  const isUsed = (prefix?: string): boolean =>
    prefix
      ? new RegExp(`[<\\s"'>]${prefix.replaceAll('.', '\\.')}[:\\s"']`).test(own)
      : /<[^\s:/>!?]+[\s/>]/.test(own);
  const declarations = [...namespacesAt(element)]
    .filter(([name]) => !element.hasAttribute(name) && isUsed(name.split(':')[1]))
    .map(([name, value]) => xml` ${name}="${value}"`.markup);
  const afterName = element.tagName.length + 1;
  return { markup: own.slice(0, afterName) + declarations.join('') + own.slice(afterName) };
}
