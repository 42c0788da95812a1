/** Noting, highlighting and hiding a site or a page from a result or a link. All of it goes into the user's own list. */
import { CardcaseError } from '../core/errors.ts';
import type { Destination, ListRow } from '../core/list-row.ts';
import { hostOf, pathOf } from '../core/site-patterns.ts';
import { webUrl } from '../core/urls.ts';

export const scopes = ['site', 'page'] as const;
export type Scope = (typeof scopes)[number];

/** `note` opens a window to type in, and `plain` takes back highlighting or hiding. */
export const markActions = ['note', 'highlight', 'hide', 'plain'] as const;
export type MarkAction = (typeof markActions)[number];

export interface MarkChoice {
  scope: Scope;
  action: MarkAction;
}

export interface MarkMenu {
  destination: Destination;
  site: string;
  items: (MarkChoice & { label: string })[];
}

export interface MarkNotice {
  text: string;
  undoId?: string;
}

/** The host without `www.` */
export function siteName(host: string): string {
  return host.replace(/^www\.(?=.+\.)/, '');
}

/** The site of a row that covers just this site, or just this page. */
export function markedSite({ url, domain }: Destination, scope: Scope): string {
  const address = webUrl(url || (scope === 'site' ? `http://${domain}` : ''));
  if (!address) throw new CardcaseError('bad-request', 'This link does not lead to a web page.');
  const site = siteName(hostOf(address));
  return scope === 'site' ? site : `*://${site}${pathOf(address)}`;
}

/** As people write it. */
export function shownSite(site: string): string {
  return site.replace('*://', '');
}

/** The items for one scope. `row` is what the user's own list has for it. */
export function markItems(scope: Scope, row?: ListRow): MarkMenu['items'] {
  const toggle = (action: MarkAction, start: string, stop: string): MarkMenu['items'][number] =>
    row?.action === action
      ? { scope, action: 'plain', label: `${stop} this ${scope}` }
      : { scope, action, label: `${start} this ${scope}` };
  return [
    { scope, action: 'note', label: `Note this ${scope}…` },
    toggle('highlight', 'Highlight', 'Stop highlighting'),
    toggle('hide', 'Hide', 'Stop hiding'),
  ];
}
