import { fitsPages } from '../address.ts';
import type { CardLayout, Engine } from '../engine.ts';
import { linkOf } from './links.ts';
import { citedHost } from './opaque.ts';
import { mayBeAd, resultOf, type Result } from './result.ts';
import { allIn, around } from './select.ts';

let tab: [url: string, engine: Engine, layouts: CardLayout[]] | undefined;

/** Worked out once for each address, since a page is scanned many times. */
function layoutsFor({ URL: url, location }: Document, engine: Engine): CardLayout[] {
  if (tab?.[0] !== url || tab[1] !== engine) {
    const { cards = [], pages } = engine;
    tab = [url, engine, cards.filter((card) => fitsPages(card.pages ?? pages, location))];
  }
  return tab[2];
}

/** The stories, videos, images, discussions and cited sources of this tab. They may overlap. */
export function findCards(page: Document, engine: Engine): Result[] {
  const results = new Map<Element, Result>();
  for (const layout of layoutsFor(page, engine)) {
    for (const anchor of layout.links.flatMap((one) => allIn(page, one))) {
      const element = around(anchor, layout.result) ?? anchor;
      if (results.has(element) || around(anchor, layout.modules)) continue;
      const link = linkOf(anchor, engine, layout.attribute, layout.key);
      if (link.kind === 'ad' || mayBeAd(element)) continue;
      const host = link.url?.hostname ?? citedHost(element, layout.cite);
      if (host)
        results.set(element, {
          ...resultOf(layout.kind, anchor, element, link.url, host, layout.title),
          layout,
        });
    }
  }
  return [...results.values()];
}
