import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { webUrl } from '../../core/urls.ts';

export interface CurrentSite {
  /** Empty on a page that is not a website. */
  host: string;
  tabId?: number;
}

/** Where the popup itself is a tab, as on Android, the site is the tab that was in use before it. */
async function findCurrentSite(): Promise<CurrentSite> {
  const [own, tabs] = await Promise.all([
    browser.tabs.getCurrent() as Promise<browser.Tabs.Tab | undefined>,
    browser.tabs.query({ currentWindow: true }),
  ]);
  const [tab] = tabs
    .filter(({ id }) => id !== own?.id)
    .sort(
      (a, b) =>
        Number(b.active) - Number(a.active) || (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0),
    );
  return { host: webUrl(tab?.url)?.hostname ?? '', tabId: tab?.id };
}

export function useCurrentSite(): CurrentSite | undefined {
  const [site, setSite] = useState<CurrentSite>();
  useEffect(() => void findCurrentSite().then(setSite), []);
  return site;
}
