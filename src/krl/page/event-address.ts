/**
 * A ruleset builds addresses that raise its events from `meta:host()`, as for an OAuth callback. That
 * host is the site's own, so the app is there to hear of it when the browser arrives.
 */
import type { ActionContext } from '../runtime/platform.ts';
import type { KrlEvent } from '../runtime/ruleset.ts';
import { toText } from '../../apps/libraries/values.ts';
import { goTo } from './actions.ts';
import { inertHtml, safeHtml } from './html.ts';

export function eventAt({ pathname, searchParams }: URL, rid: string): KrlEvent | undefined {
  const [, domain, type, named] = /^\/blue\/event\/(\w+)\/(\w+)\/([^/]+)/.exec(pathname) ?? [];
  if (!domain || !type || named !== encodeURIComponent(rid)) return undefined;
  return { domain, type, attributes: Object.fromEntries(searchParams) };
}

/** What `send_raw` gives takes the place of the page. Its scripts do not run, but it can redirect. */
export function showRaw({ args: [type], options: { content }, html }: ActionContext): void {
  if (!/html/i.test(toText(type))) {
    document.body.replaceChildren(toText(content));
    return;
  }
  const refresh = inertHtml(html(content)).querySelector('meta[http-equiv=refresh i]');
  const address = /^[\d.\s]*[;,]\s*(?:url\s*=)?(.+)/i.exec(refresh?.getAttribute('content') ?? '');
  document.body.replaceChildren(safeHtml(html(content)));
  if (address?.[1]) goTo(address[1].replace(/^\s*['"]|['"]\s*$/g, ''));
}
