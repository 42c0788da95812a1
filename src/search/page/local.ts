import type { Engine } from '../engine.ts';
import { linkOf } from './links.ts';
import { mayBeAd, resultOf, textNodesOf, type Result } from './result.ts';
import { allIn, around } from './select.ts';

/** A business also links to menus, reviews and directions. Only the label tells them apart. */
const WEBSITE_LABEL =
  /^\W*(web|site|sitio|sito|strona|witryna|hjemmeside|сайт|веб|ウェブ|网站|網站|웹)/i;

function websiteOf(business: Element, engine: Engine): URL | undefined {
  for (const anchor of business.querySelectorAll('a[href]')) {
    const labels = [anchor.getAttribute('aria-label') ?? '', textNodesOf(anchor).join('')];
    if (!labels.some((label) => label.length < 25 && WEBSITE_LABEL.test(label))) continue;
    const { kind, url } = linkOf(anchor, engine);
    if (url || kind === 'opaque') return url;
  }
  return undefined;
}

/** Mostly it is plain text between middle dots. Opening hours such as 9.00-17.00 look much alike. */
function phoneOf(business: Element, texts: string[]): string | undefined {
  const shown = texts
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
  for (const marker of allIn(page, local?.marker)) {
    const element = around(marker, local?.result) ?? marker;
    const nested = results.at(-1)?.element.contains(element);
    if (nested || !element.textContent.trim() || around(element, ads) || mayBeAd(element)) continue;
    const texts = textNodesOf(element);
    results.push({
      ...resultOf('local', element, element, websiteOf(element, engine)),
      title: texts.find(Boolean) ?? '',
      phone: phoneOf(element, texts),
    });
  }
  return results;
}
