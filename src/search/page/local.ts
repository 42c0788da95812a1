import type { Engine } from '../engine.ts';
import { inlineDestination } from '../opaque.ts';
import { hasAdLabel, textNodesOf, type Result } from './result.ts';
import { readLink } from '../unwrap.ts';

/** A business also links to menus, reviews and directions. Only the label tells them apart. */
const WEBSITE_LABEL =
  /^\W*(web|site|sitio|sito|strona|witryna|hjemmeside|сайт|веб|ウェブ|网站|網站|웹)/i;

function websiteOf(business: Element, engine: Engine): URL | undefined {
  for (const anchor of business.querySelectorAll('a[href]')) {
    const labels = [anchor.getAttribute('aria-label') ?? '', textNodesOf(anchor).join('')];
    if (!labels.some((label) => label.length < 25 && WEBSITE_LABEL.test(label))) continue;
    const link = readLink(anchor.getAttribute('href') ?? '', business.ownerDocument.URL, engine);
    if (link.kind === 'outside') return link.url;
    if (link.kind === 'opaque') return inlineDestination(business.ownerDocument, link.token);
  }
  return undefined;
}

/** Mostly it is plain text between middle dots. Opening hours such as 9.00-17.00 look much alike. */
function phoneOf(business: Element): string | undefined {
  const shown = textNodesOf(business)
    .flatMap((text) => text.replace(/\p{Cf}/gu, '').split(/[·⋅•]/))
    .map((text) => text.trim())
    .find(
      (text) =>
        /^\(?\+?(?:[\s()./\p{Pd}]*\d){7,15}$/u.test(text) &&
        !/^\d\d?\.\d\d\W+\d\d?\.\d\d$/.test(text),
    );
  return shown ?? business.querySelector('a[href^="tel:"]')?.getAttribute('href')?.slice(4);
}

/** The businesses that the page lists, in order, without the sponsored ones. */
export function findLocal(page: Document, engine: Engine): Result[] {
  const { local, ads } = engine;
  const results: Result[] = [];
  for (const marker of local ? page.querySelectorAll(local.marker) : []) {
    const element = (local?.result ? marker.closest(local.result) : null) ?? marker;
    const nested = results.at(-1)?.element.contains(element);
    if (
      nested ||
      !element.textContent.trim() ||
      (ads && element.closest(ads)) ||
      hasAdLabel(element)
    )
      continue;
    const { href: url = '', hostname: domain = '' } = websiteOf(element, engine) ?? {};
    results.push({
      kind: 'local',
      anchor: element,
      element,
      frame: element,
      title: textNodesOf(element).find(Boolean) ?? '',
      url,
      domain,
      phone: phoneOf(element),
    });
  }
  return results;
}
