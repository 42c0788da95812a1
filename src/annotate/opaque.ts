/** Where an encrypted Google link leads, from what else is on the page. */
import { webUrl } from '../core/urls.ts';

/** The host in the address line. Its breadcrumbs are not a path, and it may hold "20+ comments". */
export function citedHost(result: Element): string | undefined {
  for (const line of result.querySelectorAll('cite, [role=text]')) {
    const [shown = ''] = line.textContent.trim().split(/[\s›]/);
    const host = webUrl(/^https?:/.test(shown) ? shown : `http://${shown}`)?.hostname;
    if (host && /\.[a-z][a-z\d-]+$/.test(host) && !/[\d.,]+[KM]?\+/.test(shown)) return host;
  }
  return undefined;
}
