/** An installed app with OAuth providers, and a user without a browser, for unit tests. */
import type { ScriptApp } from '../../src/apps/app.ts';
import { openAccounts, type Accounts } from '../../src/apps/oauth/accounts.ts';
import { createFetch } from '../../src/apps/page/fetch.ts';
import { installApp, reviewApp } from '../../src/apps/install.ts';
import type { AppRequest } from '../../src/apps/network.ts';
import type { ReadAppFile } from '../../src/core/app-file/read.ts';
import { newStores, type TestStores } from './stores.ts';

export const REDIRECT_URI = 'https://cardcase.example/';

export interface Installed {
  stores: TestStores;
  app: ScriptApp;
  accounts: Accounts;
  user: { allows: boolean };
  /** The app's own `fetch`, at its first provider. */
  fetch: typeof fetch;
}

/** Follows the provider's redirects with its cookies, and answers its consent page. */
async function visit(start: string, allows: boolean): Promise<string> {
  const cookies: string[] = [];
  let [url, body] = [start, undefined as string | undefined];
  for (let steps = 0; steps < 10 && !url.startsWith(REDIRECT_URI); steps++) {
    const headers = { cookie: cookies.join('; ') };
    const response = await fetch(url, {
      method: body === undefined ? 'GET' : 'POST',
      body,
      headers,
      redirect: 'manual',
    });
    cookies.unshift(...response.headers.getSetCookie().map((one) => one.replace(/;.*/, '')));
    const location = response.headers.get('location');
    [url, body] = location
      ? [new URL(location, url).href, undefined]
      : [url, allows ? 'allow=1' : ''];
  }
  return url;
}

export async function installWithAccounts(file: ReadAppFile): Promise<Installed> {
  const stores = await newStores();
  const { reviewed } = await reviewApp(stores, file, { kind: 'editor' }, () =>
    Promise.reject(new Error('No download.')),
  );
  const { app } = await installApp(stores, reviewed, { on: true });
  const user = { allows: true };
  const signIn = { redirectUri: REDIRECT_URI, open: (url: string) => visit(url, user.allows) };
  const accounts = openAccounts({ ...stores, fetchWithin: () => fetch, signIn });
  const send = (_name: string, request: unknown): Promise<never> =>
    accounts.fetch(app, app.oauth[0]?.name ?? '', request as AppRequest) as Promise<never>;
  return { stores, app, accounts, user, fetch: createFetch(send) };
}
