import type { Destination } from '../../core/list-row.ts';
import type { CardKind } from '../engine.ts';

export interface Result extends Destination {
  kind: 'organic' | 'local' | CardKind;
  title: string;
  element: Element;
  /** The whole card, to hide, dim or highlight. It holds no other result. */
  frame: Element;
  /** What identifies the result from one scan to the next: its title link, or else itself. */
  anchor: Element;
}

export function keyOf({ url, domain, phone = '' }: Destination): string {
  return `${url || domain} ${phone}`;
}

const AD_LABEL =
  /^(ads?|sponsored|anzeige|gesponsert|annonce|sponsorisé|anuncio|patrocinado|annuncio|sponsorizzato|advertentie|реклама|広告|广告|광고)\W*$/i;

export function textNodesOf(element: Element): string[] {
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const texts: string[] = [];
  while (walker.nextNode()) {
    // Bold text is the user's own query, which may well be "ads".
    if (!walker.currentNode.parentElement?.matches('style, script, em, strong, b')) {
      texts.push(walker.currentNode.nodeValue?.trim() ?? '');
    }
  }
  return texts;
}

/** Ads must be labelled for people, so the label outlasts any change of markup. */
export function hasAdLabel(element: Element): boolean {
  return textNodesOf(element).some((text) => AD_LABEL.test(text));
}
