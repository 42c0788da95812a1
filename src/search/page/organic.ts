import type { Engine } from '../engine.ts';
import { citedHost, inlineDestination } from '../opaque.ts';
import { hasAdLabel, type Result } from './result.ts';
import { readLink } from '../unwrap.ts';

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

function resultsAt(page: Document, engine: Engine, selector: string, skip?: string): Result[] {
  const excluded = [engine.ads, engine.modules, skip].filter(Boolean).join();
  const links = [...page.querySelectorAll(selector)].filter((link) => !link.closest(excluded));
  const results = new Map<Element, Result>();
  let last: Result | undefined;
  for (const anchor of links) {
    const target = readLink(hrefOf(anchor), page.URL, engine);
    if (target.kind === 'ad' || target.kind === 'inside') continue;
    // An opaque link's data may be further down the page.
    if (target.kind === 'opaque' && page.readyState === 'loading') continue;
    // A result may link to its destination more than once.
    const repeat = last?.element.contains(anchor) && hrefOf(last.anchor) === hrefOf(anchor);
    if (repeat) continue;
    const container = anchor.closest(engine.result);
    const shared = container && engine.sharesContainers && results.has(container);
    const element = container && !shared ? container : resultByShape(anchor, links);
    if (results.has(element)) continue;
    const url = target.kind === 'outside' ? target.url : inlineDestination(page, target.token);
    const domain = url?.hostname ?? citedHost(element) ?? '';
    const title = (anchor.querySelector('h2, h3, [role=heading]') ?? anchor).textContent.trim();
    last = {
      kind: 'organic',
      anchor,
      element,
      frame: element,
      title,
      url: url?.href ?? '',
      domain,
    };
    results.set(element, last);
  }
  return [...results.values()];
}

/**
 * The organic results of the page, in order. A result whose destination cannot be known has an
 * empty `domain`. Each way of finding them is tried only when the one before finds nothing.
 */
export function findOrganic(page: Document, engine: Engine): Result[] {
  const known = resultsAt(page, engine, engine.links);
  if (known.length > 0 || page.readyState === 'loading') return known;
  for (const selector of [engine.linksByStructure, ANY_TITLE_LINK]) {
    const found = selector ? resultsAt(page, engine, selector, PAGE_FURNITURE) : [];
    const results = found.filter(({ element }) => !hasAdLabel(element));
    if (results.length > 0) return results;
  }
  return [];
}
