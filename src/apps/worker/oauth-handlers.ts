/** Apps' OAuth accounts, for the apps themselves and for the manager. */
import { readProvider } from '../../core/app-file/providers.ts';
import { CardcaseError } from '../../core/errors.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { redirectUri } from '../../platform/worker/sign-in.ts';
import type { oauthMessages } from '../oauth-messages.ts';
import { scriptApp } from '../stores.ts';
import { accountsOf, logged } from './accounts.ts';
import type { ScriptChanges } from './changes.ts';
import type { AppSender } from './sender.ts';
import type { AppServices } from './services.ts';

export function oauthHandlers(
  services: AppServices,
  changes: ScriptChanges,
): HandlersOf<typeof oauthMessages> {
  const { scripts } = services;
  const accounts = accountsOf(services);

  async function authorize(sender: AppSender, name: string, scope?: string[]): Promise<void> {
    await logged(sender, name, accounts.authorize(sender.app, name, scope));
    announce('app-data');
  }

  return {
    'oauth.authorized': async ({ name }, { app, isPrivate }) =>
      !isPrivate && (await accounts.status(app, name)).state === 'authorised',
    'oauth.authorize'({ name, scope }, sender) {
      // The browser's sign-in window has the cookies of ordinary windows, and adds to them.
      if (sender.isPrivate)
        throw new CardcaseError(
          'not-allowed',
          'An app cannot use your accounts in a private window.',
        );
      if (sender.page) return authorize(sender, name, scope);
      throw new CardcaseError('not-allowed', 'An app can ask for authorisation only in a page.');
    },

    async 'accounts.list'({ id }) {
      const app = await scriptApp(scripts, id);
      const all = await Promise.all(app.oauth.map(({ name }) => accounts.status(app, name)));
      return { accounts: all, redirectUri: redirectUri() };
    },
    'accounts.authorize': async ({ id, name }) =>
      authorize({ kind: 'app', app: await scriptApp(scripts, id) }, name),
    async 'accounts.revoke'({ id, name }) {
      const untold = await accounts.revoke(await scriptApp(scripts, id), name);
      announce('app-data');
      return untold;
    },
    'accounts.setBase': ({ id, name, baseURL }) =>
      changes.update(id, (app) => ({
        ...app,
        oauth: app.oauth.map((one) =>
          one.name === name ? readProvider(name, { ...one, baseURL }) : one,
        ),
        // A new one, so that open pages start the app afresh with this address.
        secret: crypto.randomUUID(),
      })),
  };
}
