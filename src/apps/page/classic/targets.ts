/** What a classic action annotates: an engine's results, with a site rule laid over them. */
import { webUrl } from '../../../core/urls.ts';
import { engineAt, isResultPage } from '../../../search/engine-at.ts';
import { builtInEngines } from '../../../search/engines/index.ts';
import { findLocal } from '../../../search/page/local.ts';
import { findOrganic } from '../../../search/page/organic.ts';
import type { Result } from '../../../search/page/result.ts';
import { readLink } from '../../../search/unwrap.ts';
import type { SiteRule } from '../../annotate-api.ts';

/** Finds by a jQuery selector inside an element or the document. */
export type Select = (selector: string, within: Element | Document) => Element[];

function builtIn(kind: Result['kind']): Result[] {
  const engine = engineAt(builtInEngines, location.hostname);
  if (!engine || !isResultPage(engine, location)) return [];
  if (kind === 'local') return findLocal(document, engine);
  return findOrganic(document, engine).filter(({ domain }) => domain);
}

/** Unlike an engine's, another site's results often lead to its own pages. */
function addressOf(anchor: Element | undefined): URL | undefined {
  const href = anchor?.getAttribute('href') ?? '';
  const engine = engineAt(builtInEngines, webUrl(href, document.URL)?.hostname ?? '');
  const link = readLink(href, document.URL, engine ?? { hosts: [] });
  return link.kind === 'outside' ? link.url : undefined;
}

export function findTargets(kind: Result['kind'], rule: SiteRule, select: Select): Result[] {
  const { selector, urlSel, phoneSel } = rule;
  const known = builtIn(kind);
  if (!selector && !urlSel && !phoneSel) return known;
  return (selector ? select(selector, document) : known.map(({ element }) => element)).map(
    (element) => {
      const first = (inner?: string): Element | undefined =>
        inner ? select(inner, element)[0] : undefined;
      const same = known.find(({ anchor }) => element.contains(anchor));
      const fallback = urlSel ? '.url[href], cite[href]' : 'a[href]';
      const address = addressOf(first(urlSel)) ?? (same ? undefined : addressOf(first(fallback)));
      return {
        kind,
        element,
        anchor: element,
        frame: element,
        title: '',
        url: address?.href ?? same?.url ?? '',
        domain: address?.hostname ?? same?.domain ?? '',
        phone: first(phoneSel)?.textContent ?? same?.phone,
      };
    },
  );
}

/** The elements of a result that its annotations are placed by. */
export function placesIn(
  { kind, element }: Result,
  { modify, selector }: SiteRule,
  select: Select,
): Element[] {
  if (modify) return select(modify, element);
  const engine =
    modify === '' || selector ? undefined : engineAt(builtInEngines, location.hostname);
  const body = kind === 'local' ? engine?.local?.body : engine?.body;
  return [(body ? element.querySelector(body) : null) ?? element];
}
