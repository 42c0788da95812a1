import type { Destination } from '../../core/list-row.ts';
import type { CardKind, CardLayout } from '../engine.ts';
import { allIn, isWhole } from './select.ts';

export interface Result extends Destination {
  kind: 'organic' | 'local' | CardKind;
  title: string;
  element: Element;
  /** The whole card, to hide, dim or highlight. It holds no other result. */
  frame: Element;
  /** What identifies the result from one scan to the next: its title link, or else itself. */
  anchor: Element;
  /** Of a card: what found it. */
  layout?: CardLayout;
}

export const HEADING = 'h2, h3, [role=heading]';

/** `title` selects the title, which is otherwise the link's heading, or the link. */
export function resultOf(
  kind: Result['kind'],
  anchor: Element,
  element: Element,
  url?: URL,
  host = '',
  title?: string,
): Result {
  const heading = allIn(element, title)[0] ?? allIn(anchor, HEADING)[0] ?? anchor;
  return {
    kind,
    anchor,
    element,
    frame: element,
    title:
      heading.textContent.trim() || (heading.ariaLabel ?? element.querySelector('img')?.alt ?? ''),
    url: url?.href ?? '',
    domain: url?.hostname ?? host,
  };
}

export function keyOf({ url, domain, phone = '' }: Destination): string {
  return `${url || domain} ${phone}`;
}

const AD_LABEL =
  /^(ads?|sponsored|anzeige|gesponsert|annonce|sponsorisé|anuncio|patrocinado|annuncio|sponsorizzato|advertentie|реклама|広告|スポンサー|广告|광고)[^\p{L}\d]*$/iu;

export function textNodesOf(element: Element): string[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const texts: string[] = [];
  for (let node; (node = walker.nextNode());) {
    // Bold text is the user's own query, which may well be "ads".
    if (!node.parentElement?.matches('style, script, em, strong, b')) {
      texts.push(node.nodeValue?.trim() ?? '');
    }
  }
  return texts;
}

const unlabelled = new WeakSet<Element>();

/**
 * Ads must be labelled for people, so the label outlasts any change of markup. A result that is
 * still arriving may yet get one.
 */
export function mayBeAd(element: Element): boolean {
  if (
    !unlabelled.has(element) &&
    isWhole(element) &&
    !textNodesOf(element).some((text) => AD_LABEL.test(text))
  ) {
    unlabelled.add(element);
  }
  return !unlabelled.has(element);
}
