/** The items of a link's context menu. */
import type { Menus } from 'webextension-polyfill';
import { markItems, scopes } from '../marks.ts';
import type { ListServices } from './services.ts';
import type { MenuItem } from '../../platform/worker/menus.ts';

const ON_LINKS: Menus.CreateCreatePropertiesType = {
  contexts: ['link'],
  targetUrlPatterns: ['http://*/*', 'https://*/*'],
};

export function linkMenu(started: Promise<ListServices>): MenuItem[] {
  return scopes
    .flatMap((scope) => markItems(scope))
    .map(({ label, ...choice }) => ({
      ...ON_LINKS,
      id: `${choice.action} ${choice.scope}`,
      title: label.replace(/this (\w+)/, 'this link’s $1 in search results'),
      async run({ linkUrl }, { id: tabId, windowId }) {
        if (linkUrl === undefined || tabId === undefined) return;
        const { markLink } = await import('./marking.ts');
        await markLink(await started, { tabId, windowId }, linkUrl, choice);
      },
    }));
}
