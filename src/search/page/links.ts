/** Where the links of a page lead. A page is scanned many times, and each link is read once. */
import type { Engine } from '../engine.ts';
import { readLink, type Link } from '../unwrap.ts';
import { inlineDestination } from './opaque.ts';
import { around } from './select.ts';

const known = new WeakMap<Element, [address: string, engine: Engine, link: Link]>();

function valueIn(json: string, key: string): string {
  try {
    return String((JSON.parse(json) as Record<string, unknown>)[key]);
  } catch {
    return '';
  }
}

/** An opaque link becomes an outside one once the script with its destination has come. */
export function linkOf(anchor: Element, engine: Engine, attribute = 'href', key?: string): Link {
  const href = anchor.getAttribute(attribute) ?? '';
  const old = known.get(anchor);
  let link: Link =
    old?.[0] === href + attribute && old[1] === engine
      ? old[2]
      : around(anchor, engine.ads)
        ? { kind: 'ad' }
        : readLink(key ? valueIn(href, key) : href, document.URL, engine);
  const url = link.kind === 'opaque' && inlineDestination(link.token);
  if (url) link = readLink(url, document.URL, engine);
  known.set(anchor, [href + attribute, engine, link]);
  return link;
}
