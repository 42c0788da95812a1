import { useEffect, useState } from 'preact/hooks';
import { webUrl } from '../../core/urls.ts';

export interface CurrentSite {
  /** Empty on a page that is not a website. */
  host: string;
  url: string;
  tabId?: number;
  isPrivate?: boolean;
}

/** Where the popup itself is a tab, as on Android, the site is the tab that was in use before it. */
async function findCurrentSite(): Promise<CurrentSite> {
  const [own, tabs] = await Promise.all([
    chrome.tabs.getCurrent(),
    chrome.tabs.query({ currentWindow: true }),
  ]);
  const [tab] = tabs
    .filter(({ id }) => id !== own?.id)
    .sort((a, b) => Number(b.active) - Number(a.active) || b.lastAccessed - a.lastAccessed);
  const { hostname: host = '', href: url = '' } = webUrl(tab?.url) ?? {};
  return { host, url, tabId: tab?.id, isPrivate: tab?.incognito };
}

export function useCurrentSite(start: boolean): CurrentSite | undefined {
  const [site, setSite] = useState<CurrentSite>();
  useEffect(() => {
    if (start) void findCurrentSite().then(setSite);
  }, [start]);
  return site;
}
