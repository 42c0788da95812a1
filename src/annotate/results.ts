import type { Engine } from './engines/engine.ts';
import { citedHost } from './opaque.ts';
import { readLink } from './unwrap.ts';

export interface Result {
  /** The title link, which identifies the result. */
  link: Element;
  element: Element;
  /** Empty if only the host is known. */
  url: string;
  domain: string;
}

/** The nearest ancestor that adds a snippet's worth of text and takes in no other result. */
function resultByShape(link: Element, links: Element[]): Element {
  const enough = link.textContent.length + 40;
  let element = link.parentElement ?? link;
  while (element.textContent.length < enough) {
    const parent = element.parentElement;
    if (!parent || links.some((other) => other !== link && parent.contains(other))) break;
    element = parent;
  }
  return element;
}

/** The organic results of the page, in order. */
export function findResults(page: Document, engine: Engine): Result[] {
  const excluded = [engine.ads, engine.modules].filter(Boolean).join();
  const links = [...page.querySelectorAll(engine.links)].filter((link) => !link.closest(excluded));
  const results = new Map<Element, Result>();
  for (const link of links) {
    const target = readLink(link.getAttribute('href') ?? '', page.URL);
    if (target.kind === 'ad' || target.kind === 'inside') continue;
    const element = link.closest(engine.result) ?? resultByShape(link, links);
    const url = target.kind === 'outside' ? target.url : undefined;
    const domain = url?.hostname ?? citedHost(element);
    if (domain && !results.has(element)) {
      results.set(element, { link, element, url: url?.href ?? '', domain });
    }
  }
  return [...results.values()];
}
