import { createPrivateKey } from 'node:crypto';
import type { BrowserContext } from 'playwright';
import { sendHtml } from './servers/http.ts';
import { newSigningKey } from './servers/sd-jwt.ts';
import { serve, type Handler, type Site } from './servers/serve.ts';
import { cinema } from './cinema.ts';
import { library } from './library.ts';
import { readPage } from './page.ts';
import { shop } from './shop.ts';
import { rsaIdentity } from './servers/certificates.ts';
import { club, forum } from './club.ts';
import type { ServiceKey } from './token-service.ts';
import { CONTACT_PATH, contacts, FIRST_CONTACT } from './contacts.ts';

/** Notes are drawn only at the real engines' addresses, so the stand-in page is shown at one. */
export const SEARCH_URL = 'https://www.google.com/search?q=cardcase+demo';

/** What the sites remember for as long as the browser's profile lasts. */
export interface Memory {
  visits: Map<string, number>;
  contact: string;
  libraryKey: string;
  clubKey: ServiceKey;
  forumKey: ServiceKey;
}

export interface DemoSites {
  shop: string;
  /** The address of the demo user's vCard. */
  contact: string;
  library: string;
  cinema: string;
  club: string;
  forum: string;
  /** Makes this browser load `SEARCH_URL` from the loopback server. */
  attach: (context: BrowserContext) => Promise<void>;
  close: () => void;
}

export async function newMemory(): Promise<Memory> {
  return {
    clubKey: await rsaIdentity('Demo club'),
    forumKey: await rsaIdentity('Demo forum'),
    visits: new Map(),
    contact: FIRST_CONTACT,
    libraryKey: newSigningKey().export({ type: 'pkcs8', format: 'pem' }).toString(),
  };
}

/** With `firstPort`, the sites take it and the next ones, since a card's identity at a site depends on the port. */
export async function startDemoSites(firstPort = 0, kept?: Memory): Promise<DemoSites> {
  const memory = kept ?? (await newMemory());
  const sites: Site[] = [];
  async function start(makeHandler: (origin: string) => Handler): Promise<string> {
    const site = await serve(makeHandler, firstPort && firstPort + sites.length);
    sites.push(site);
    return site.origin;
  }
  const contactServer = await start(() => contacts(memory));
  const shopOrigin = await start((origin) => shop(origin, memory.visits, contactServer));
  const search = await start(
    () => async (_request, response) => sendHtml(response, await readPage('search.html')),
  );
  const libraryOrigin = await start((origin) =>
    library(origin, createPrivateKey(memory.libraryKey)),
  );
  const clubOrigin = await start((origin) => club(origin, memory.clubKey));
  return {
    club: clubOrigin,
    forum: await start((origin) =>
      forum(origin, memory.forumKey, clubOrigin, memory.clubKey.certificate),
    ),
    shop: shopOrigin,
    contact: contactServer + CONTACT_PATH,
    library: libraryOrigin,
    cinema: await start((origin) => cinema(origin, libraryOrigin)),
    async attach(context) {
      await context.route(SEARCH_URL, async (route) =>
        route.fulfill({ response: await route.fetch({ url: search }) }),
      );
    },
    close() {
      for (const site of sites) site.close();
    },
  };
}
