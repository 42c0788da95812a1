/** The browser's own window for signing in at an OAuth server. */
import browser from 'webextension-polyfill';
import { CardcaseError } from '../../core/errors.ts';

export function redirectUri(): string {
  return browser.identity.getRedirectURL();
}

/** Gives the address that the server sends the user back to. The worker stays awake meanwhile. */
export async function signIn(url: string): Promise<string> {
  return browser.identity.launchWebAuthFlow({ url, interactive: true }).catch((cause: unknown) => {
    const message = /did not approve|cancel/i.test(String(cause))
      ? 'The sign-in window was closed.'
      : `The sign-in page at ${new URL(url).host} could not be shown. Its server may be down, or may not accept the redirect address ${redirectUri()}`;
    throw new CardcaseError('network', message, { cause });
  });
}
