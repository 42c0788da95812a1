/** The members of an app file, under any of their spellings, as typed values. */
import { getNodeValue, type Node } from 'jsonc-parser';
import { checkCount, limits } from '../limits.ts';
import { cleanText } from '../text.ts';
import { refuse, type Pair } from './app-file.ts';

/** The vocabulary's revisions differ in an `app` before most names, and in these. */
const otherNames: Record<string, string> = {
  devid: 'developerid',
  ruleid: 'id',
  service: 'serviceurl',
  entityparams: 'entityparam',
};

function plainName(name: string): string {
  const plain = name.toLowerCase().replace(/^([\w-]+:)?(app)?/, '');
  return Object.hasOwn(otherNames, plain) ? (otherNames[plain] ?? plain) : plain;
}

function propertiesOf({ children = [] }: Node): [string, Node][] {
  return children.flatMap(({ children: [key, value] = [] }) =>
    value ? [[String(key?.value), value] as [string, Node]] : [],
  );
}

export interface Members {
  /** Of the members that were never asked for. */
  unread: () => string[];
  has: (name: string) => boolean;
  /** Empty if absent. */
  text: (name: string, most?: number) => string;
  /** A string, or an array of its lines. */
  code: (name: string) => string;
  /** A single string counts as a list of one. */
  list: (name: string) => string[];
  /** The members of an object, repeated names included. */
  pairs: (name: string) => Pair[];
}

export function membersOf(root: Node | undefined): Members {
  if (root?.type !== 'object') refuse('An app file must be one JSON object, in { and }.');
  const properties = propertiesOf(root);
  const asked = new Set<string>();

  function nodes(name: string): Node[] {
    asked.add(plainName(name));
    return properties
      .filter(([key, node]) => plainName(key) === plainName(name) && node.type !== 'null')
      .map(([, node]) => node);
  }

  const itemsOf = (node: Node): Node[] => (node.type === 'array' ? (node.children ?? []) : [node]);

  function stringOf({ type, value }: Node, name: string): string {
    return type === 'string' || type === 'number' ? String(value) : refuse(`${name} must be text.`);
  }

  function single(name: string, read: (node: Node) => string): string {
    const values = new Set(nodes(name).map(read));
    if (values.size > 1) refuse(`${name} is given twice, with different values.`);
    return [...values].join('');
  }

  return {
    unread: () => properties.map(([key]) => key).filter((key) => !asked.has(plainName(key))),
    has: (name) => nodes(name).length > 0,
    text(name, most = limits.nameChars) {
      const text = single(name, (node) => cleanText(stringOf(node, name)));
      checkCount(name, text.length, most, 'character');
      return text;
    },
    code: (name) =>
      single(name, (node) =>
        itemsOf(node)
          .map((line) => stringOf(line, name))
          .join('\n'),
      ),
    list(name) {
      // The vocabulary gives `enabledSites` the type boolean, by mistake.
      const items = nodes(name)
        .filter(({ type }) => type !== 'boolean' || name !== 'enabledSites')
        .flatMap(itemsOf)
        .map((node) => cleanText(stringOf(node, `Each item of ${name}`)));
      checkCount(name, items.length, limits.appListItems, 'item');
      for (const { length } of items) {
        checkCount(`An item of ${name}`, length, limits.ruleChars, 'character');
      }
      return items.filter(Boolean);
    },
    pairs: (name) =>
      nodes(name).flatMap((node) => {
        if (node.type !== 'object') refuse(`${name} must be an object, in { and }.`);
        return propertiesOf(node).map(([key, value]): Pair => [key, getNodeValue(value)]);
      }),
  };
}
