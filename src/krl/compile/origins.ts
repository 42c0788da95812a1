/** The origins that a ruleset's requests go to, as far as its text shows them. */
import { webUrl } from '../../core/urls.ts';
import type { Expression } from '../ast.ts';
import { splitBeestings } from './beestings.ts';
import type { Needs } from './needs.ts';

/** Stands for a part that is known only when the ruleset runs. */
const UNKNOWN = '\0';
const MOST_STEPS = 200;
const MOST_TEXTS = 20;

function possibleTexts(start: Expression, { declared }: Needs): string[] {
  let steps = 0;
  const joined = (parts: (string | Expression)[]): string[] =>
    parts.reduce<string[]>(
      (heads, part) => {
        const tails = typeof part === 'string' ? [part.slice(0, 300)] : texts(part);
        return heads.flatMap((head) => tails.map((tail) => head + tail)).slice(0, MOST_TEXTS);
      },
      [''],
    );

  function texts(node: Expression): string[] {
    if (++steps > MOST_STEPS) return [UNKNOWN];
    if (node.type === 'literal') return [String(node.value)];
    if (node.type === 'text') return joined(splitBeestings(node.value));
    if (node.type === 'conditional') return [node.yes, node.no].flatMap(texts);
    if (node.type === 'binary') {
      const sides = [node.left, node.right];
      return node.operator === '+' ? joined(sides) : sides.flatMap(texts);
    }
    const values = node.type === 'name' ? (declared.get(node.name) ?? []) : [];
    return values.length > 0 ? values.flatMap(texts) : [UNKNOWN];
  }
  return texts(start);
}

function originOf(text: string): string | undefined {
  return webUrl(/^\s*(https?:\/\/[^/?#\0\s]+)(?!\0|[^/?#\s])/i.exec(text)?.[1])?.origin;
}

export function originsOf(needs: Needs): string[] {
  const texts = needs.addresses.flatMap((address) => possibleTexts(address, needs));
  const origins = texts.map(originOf);
  // An address that is passed around could be any of those that the ruleset holds.
  const isOpen = texts.some((text, index) => !origins[index] && text.includes(UNKNOWN));
  const others = isOpen ? needs.links.map(originOf) : [];
  return [...new Set([...origins, ...others])].filter((origin) => origin !== undefined);
}
