import { readFile } from 'node:fs/promises';
import type { BrowserContext } from 'playwright';
import { serve } from '../support/serve.ts';
import { shop } from './shop.ts';

/** Notes are drawn only at the real engines' addresses, so the stand-in page is shown at one. */
export const SEARCH_URL = 'https://www.google.com/search?q=cardcase+demo';

export interface DemoSites {
  shop: string;
  /** Makes this browser load `SEARCH_URL` from the loopback server. */
  attach: (context: BrowserContext) => Promise<void>;
  close: () => void;
}

export async function startDemoSites(
  shopPort = 0,
  visits?: Map<string, number>,
): Promise<DemoSites> {
  const results = await readFile(new URL('pages/search.html', import.meta.url));
  const shopSite = await serve((origin) => shop(origin, visits), shopPort);
  const searchSite = await serve(() => (_request, response) => {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(results);
  });
  return {
    shop: shopSite.origin,
    async attach(context) {
      await context.route(SEARCH_URL, async (route) =>
        route.fulfill({ response: await route.fetch({ url: searchSite.origin }) }),
      );
    },
    close() {
      shopSite.close();
      searchSite.close();
    },
  };
}
