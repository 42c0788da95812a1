import { parseXml, XmlDeclaration, XmlElement, XmlText } from '@rgrove/parse-xml';
import { holds, toArray, toText } from '../values.ts';

export interface XmlOptions {
  attribute_prefix?: string;
  content_key?: string;
  /** Names of elements to leave out, of elements to empty, and of attributes to leave out. */
  private_elements?: string[];
  empty_elements?: string[];
  private_attributes?: string[];
  /** Makes an array of every child, not only of a repeated one. */
  force_array?: boolean | number;
  pretty?: boolean | number;
  /** Gives the value, not its JSON text. */
  decode?: boolean | number;
}

type Entry = [string, unknown];

const keyOf = ({ name }: XmlElement): string => name.replace(':', '$');

function attributesOf(attributes: object, options: XmlOptions): Entry[] {
  return Object.entries(attributes)
    .filter(([name]) => !toArray(options.private_attributes).includes(name))
    .map(([name, value]) => [(options.attribute_prefix ?? '@') + name, value]);
}

function convert(element: XmlElement, options: XmlOptions): object {
  const isIn = (names: unknown, one: XmlElement): boolean =>
    toArray(names).some((name) => name === one.name || name === keyOf(one));
  if (isIn(options.empty_elements, element)) return {};
  const groups = new Map<string, object[]>();
  let text = '';
  for (const child of element.children) {
    if (child instanceof XmlText) text += child.text;
    if (!(child instanceof XmlElement) || isIn(options.private_elements, child)) continue;
    const group = groups.get(keyOf(child)) ?? [];
    groups.set(keyOf(child), group);
    group.push(convert(child, options));
  }
  const single = !holds(options.force_array);
  return Object.fromEntries([
    ...attributesOf(element.attributes, options),
    ...(text.trim() ? [[options.content_key ?? '$t', text] satisfies Entry] : []),
    ...[...groups].map(([key, all]): Entry => [key, single && all.length === 1 ? all[0] : all]),
  ]);
}

/** Null for text that is not well-formed. It expands no entity that the document declares. */
export function xml2json(xml: string, given?: XmlOptions | null): unknown {
  const options = given ?? {};
  try {
    const { root, children } = parseXml(toText(xml).trim(), { preserveXmlDeclaration: true });
    if (!root) return null;
    const declared = children.find((child) => child instanceof XmlDeclaration);
    const header = { version: declared?.version ?? '1.0', encoding: declared?.encoding ?? 'UTF-8' };
    const value = Object.fromEntries([
      ...attributesOf(header, options),
      [keyOf(root), convert(root, options)],
    ]);
    return holds(options.decode)
      ? value
      : JSON.stringify(value, null, holds(options.pretty) ? 2 : 0);
  } catch {
    return null;
  }
}
