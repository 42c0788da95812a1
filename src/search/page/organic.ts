import type { Engine } from '../engine.ts';
import { linkOf } from './links.ts';
import { citedHost } from './opaque.ts';
import { mayBeAd, resultOf, type Result } from './result.ts';
import { allIn, around } from './select.ts';

/** What a result is on any engine: a link with a heading, or with an address line. */
const ANY_TITLE_LINK = ':is(h2, h3) a, a:has(h2, h3, [role=heading], cite)';
const PAGE_FURNITURE =
  'nav, footer, aside, details, [role=navigation], [role=complementary], [role=list]';

function hrefOf(link: Element): string {
  return link.getAttribute('href') ?? '';
}

/** The nearest ancestor that adds a snippet's worth of text and takes in no other result. */
function resultByShape(link: Element, links: Element[]): Element {
  const enough = link.textContent.length + 40;
  const others = links.filter((other) => hrefOf(other) !== hrefOf(link));
  let element = link.parentElement ?? link;
  while (element.textContent.length < enough) {
    const parent = element.parentElement;
    if (!parent || others.some((other) => parent.contains(other))) break;
    element = parent;
  }
  return element;
}

function resultsAt(page: Document, engine: Engine, selector?: string, skip?: string): Result[] {
  const links = allIn(page, selector).filter(
    (link) =>
      linkOf(link, engine).kind !== 'ad' && !around(link, engine.modules) && !around(link, skip),
  );
  const results = new Map<Element, Result>();
  let last: Result | undefined;
  for (const anchor of links) {
    const { kind, url } = linkOf(anchor, engine);
    // A result may link to its destination more than once.
    const repeat = last?.element.contains(anchor) && hrefOf(last.anchor) === hrefOf(anchor);
    if (repeat || (!url && kind !== 'opaque')) continue;
    const container = around(anchor, engine.result);
    const shared = container && engine.sharesContainers && results.has(container);
    const element = container && !shared ? container : resultByShape(anchor, links);
    if (results.has(element)) continue;
    last = resultOf(
      'organic',
      anchor,
      element,
      url,
      url ? '' : citedHost(element, 'cite, [role=text]'),
    );
    results.set(element, last);
  }
  return [...results.values()].filter(
    ({ element }) => !((skip ?? engine.labelsAds) && mayBeAd(element)),
  );
}

/**
 * The organic results of the page, in order. A result whose destination cannot be known has an
 * empty `domain`. Each way of finding them is tried only when the one before finds nothing.
 */
export function findOrganic(page: Document, engine: Engine): Result[] {
  const known = resultsAt(page, engine, engine.links);
  if (known.length > 0 || page.readyState === 'loading') return known;
  for (const selector of [engine.linksByStructure, ANY_TITLE_LINK]) {
    const results = resultsAt(page, engine, selector, PAGE_FURNITURE);
    if (results.length > 0) return results;
  }
  return [];
}
