import { fitsPages } from '../address.ts';
import type { Engine } from '../engine.ts';
import { findCards } from './cards.ts';
import { findLocal } from './local.ts';
import { findOrganic } from './organic.ts';
import type { Result } from './result.ts';
import { fits } from './select.ts';

/** `Node.DOCUMENT_POSITION_FOLLOWING` */
const FOLLOWS = 4;

function lineage(element: Element | null): Element[] {
  const all = [];
  for (let one = element; one; one = one.parentElement) all.push(one);
  return all;
}

/** The page's results of every kind, in document order. It may be called while the page arrives. */
export function findResults(page: Document, engine: Engine): Result[] {
  const web = fitsPages(engine.pages, page.location)
    ? [...findOrganic(page, engine), ...findLocal(page, engine)]
    : [];
  /** How many results each element holds. */
  const held = new Map<Element, number>();
  const taken = new Set<Element>();
  const results = [...web, ...findCards(page, engine)].filter(({ element, layout }) => {
    const line = lineage(element);
    // A card in or around another result is that result's thumbnail, or the same one found twice.
    if (layout && (held.has(element) || line.some((one) => taken.has(one)))) return false;
    for (const one of line) held.set(one, (held.get(one) ?? 0) + 1);
    return taken.add(element);
  });
  for (const result of results) {
    // A result whose element holds others too is framed by what is its alone.
    result.frame =
      lineage(result.anchor).findLast(
        (one) =>
          !held.has(one) ||
          (held.get(one) === 1 && (one === result.element || fits(one, engine.frame))),
      ) ?? result.anchor;
  }
  return results.sort((a, b) => (a.anchor.compareDocumentPosition(b.anchor) & FOLLOWS ? -1 : 1));
}
