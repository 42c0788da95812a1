/** What a classic action annotates: an engine's results, with a site rule laid over them. */
import { webUrl } from '../../../core/urls.ts';
import { fitsPages } from '../../../search/address.ts';
import { engineAt } from '../../../search/engine-at.ts';
import { builtInEngines, classicEngines } from '../../../search/engines/index.ts';
import { findResults } from '../../../search/page/find.ts';
import { findLocal } from '../../../search/page/local.ts';
import { findOrganic } from '../../../search/page/organic.ts';
import type { Result } from '../../../search/page/result.ts';
import { readLink } from '../../../search/unwrap.ts';
import type { ResultKind, SiteRule } from '../../annotate-api.ts';

/** Finds by a jQuery selector inside an element or the document. */
export type Select = (selector: string, within: Element | Document) => Element[];

export function kindOf({ kind }: Result): ResultKind | undefined {
  if (kind === 'local') return undefined;
  return kind === 'organic' ? 'web' : kind;
}

/** An app that names no kinds was written for the web results of the classic engines. */
function builtIn(kind: Result['kind'], kinds?: ResultKind[]): Result[] {
  const engine = engineAt(kinds ? builtInEngines : classicEngines, location.hostname);
  if (!engine) return [];
  if (kinds) {
    return findResults(document, engine).filter(
      (result) => result.domain && kinds.some((one) => one === kindOf(result)),
    );
  }
  if (!fitsPages(engine.pages, location)) return [];
  if (kind === 'local') return findLocal(document, engine);
  return findOrganic(document, engine).filter(({ domain }) => domain);
}

/** Unlike an engine's, another site's results often lead to its own pages. */
function addressOf(anchor: Element | undefined): URL | undefined {
  const href = anchor?.getAttribute('href') ?? '';
  const engine = engineAt(classicEngines, webUrl(href, document.URL)?.hostname ?? '');
  const link = readLink(href, document.URL, engine ?? { hosts: [] });
  return link.kind === 'outside' ? link.url : undefined;
}

export function findTargets(
  kind: Result['kind'],
  rule: SiteRule,
  select: Select,
  kinds?: ResultKind[],
): Result[] {
  const { selector, urlSel, phoneSel } = rule;
  const known = builtIn(kind, kinds);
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
