/** An app's accounts at its OAuth providers: authorising, requests with their tokens, and revoking. */
import { fromBase64 } from '../../core/bytes.ts';
import type { Fetch } from '../../core/download.ts';
import { CardcaseError, toFailure } from '../../core/errors.ts';
import { createQueue, type Queue } from '../../core/queue.ts';
import { excerpt } from '../../core/words.ts';
import type { Provider } from '../../core/app-file/app-file.ts';
import { termsOf } from '../../core/app-file/providers.ts';
import type { ScriptApp } from '../app.ts';
import type { AppData } from '../app-data.ts';
import { fetchForApp, type AppRequest, type AppResponse, type FetchWithin } from '../network.ts';
import type { Connection, Grant, SignIn } from './grant.ts';
import * as oauth1 from './oauth1.ts';
import * as oauth2 from './oauth2.ts';
import { scrubbed } from './scrub.ts';

export interface AccountStatus {
  name: string;
  state: 'none' | 'authorised' | 'expired';
  grantedAt?: number;
}

export interface AccountSources {
  appData: AppData;
  /** For the provider's token endpoints. */
  fetch: Fetch;
  fetchWithin: FetchWithin;
  now: () => number;
  signIn: SignIn;
}

type App = Pick<ScriptApp, 'id' | 'oauth'>;

export interface Accounts {
  status: (app: App, name: string) => Promise<AccountStatus>;
  /** `scope` stands in for the provider's own. A failure leaves the old grant as it was. */
  authorize: (app: App, name: string, scope?: string[]) => Promise<void>;
  /** Forgets the tokens whatever the provider says, and gives why it was not told, if it was not. */
  revoke: (app: App, name: string) => Promise<string | undefined>;
  /** For an address at one of the provider's hosts. Before any authorisation, it goes without a token. */
  fetch: (app: App, name: string, request: AppRequest) => Promise<AppResponse>;
}

/** A token that would expire on its way is refreshed first. */
const MARGIN_MILLISECONDS = 10_000;

function providerOf({ oauth }: App, name: string): Provider {
  const provider = oauth.find((one) => one.name === name);
  if (provider) return provider;
  throw new CardcaseError('not-found', `This app declares no OAuth provider “${excerpt(name)}”.`);
}

/** The social graph says so with status 400. */
function refusesToken({ baseURL }: Provider, { status, body }: AppResponse): boolean {
  if (status !== 400 || !baseURL) return status === 401;
  return (
    atob(body).includes('OAuthException') && /access token|session|"code":\s*190/i.test(atob(body))
  );
}

function expired({ name }: Provider): CardcaseError {
  const message = `The authorisation for “${name}” has expired or was withdrawn. Authorise it again.`;
  return new CardcaseError('not-allowed', message);
}

async function withToken(
  connection: Connection,
  request: AppRequest,
  grant: Grant,
): Promise<AppRequest> {
  const { headers, body = '' } = request;
  const isForm = /x-www-form-urlencoded/i.test(new Headers(headers).get('content-type') ?? '');
  const form = isForm ? new TextDecoder().decode(fromBase64(body)) : undefined;
  const value = connection.provider.requestTokenURL
    ? await oauth1.sign(connection, { ...request, form }, grant)
    : `Bearer ${grant.accessToken}`;
  return { ...request, headers: [...headers, ['authorization', value]] };
}

export function openAccounts({
  appData,
  fetch,
  fetchWithin,
  now,
  signIn,
}: AccountSources): Accounts {
  const queues = new Map<string, Queue>();
  const signingIn = new Set<string>();

  /** One change at a time for each app: a provider may end a grant whose refresh token is used twice. */
  function inTurn<Result>({ id }: App, work: () => Promise<Result>): Promise<Result> {
    const queue = queues.get(id) ?? createQueue();
    queues.set(id, queue);
    return queue(work);
  }

  async function grantOf({ id }: App, provider: Provider): Promise<Grant | undefined> {
    return (await appData.grants.get(id))?.grants.find(({ terms }) => terms === termsOf(provider));
  }

  async function store({ id }: App, name: string, grant?: Grant): Promise<void> {
    const others = (await appData.grants.get(id))?.grants.filter((one) => one.name !== name) ?? [];
    await appData.grants.put([{ id, grants: grant ? [...others, grant] : others }]);
  }

  /** Gives a grant in place of one that is of no more use. */
  function renewed(app: App, provider: Provider, stale: Grant): Promise<Grant> {
    return inTurn(app, async () => {
      const grant = await grantOf(app, provider);
      if (!grant) throw expired(provider);
      if (grant.accessToken !== stale.accessToken) return grant;
      try {
        if (!grant.refreshToken) throw expired(provider);
        const tokens = await oauth2.refresh({ provider, fetch, now }, grant.refreshToken);
        const fresh = { ...grant, ...tokens, refused: false };
        await store(app, provider.name, fresh);
        return fresh;
      } catch (error) {
        if (toFailure(error).code !== 'not-allowed') throw error;
        await store(app, provider.name, { ...grant, refused: true });
        throw expired(provider);
      }
    });
  }

  function isDue({ expiresAt = Infinity, refreshToken }: Grant): boolean {
    return expiresAt <= now() + (refreshToken ? MARGIN_MILLISECONDS : 0);
  }

  return {
    async status(app, name) {
      const grant = await grantOf(app, providerOf(app, name));
      if (!grant) return { name, state: 'none' };
      const isOver = Boolean(grant.refused) || (isDue(grant) && !grant.refreshToken);
      return { name, state: isOver ? 'expired' : 'authorised', grantedAt: grant.grantedAt };
    },

    async authorize(app, name, scope) {
      const own = providerOf(app, name);
      // Now, so that a locked vault does not cost the user a sign-in.
      await grantOf(app, own);
      if (signingIn.has(app.id))
        throw new CardcaseError('conflict', 'Its sign-in window is open already.');
      signingIn.add(app.id);
      try {
        const provider = { ...own, scope: scope ?? own.scope };
        const protocol = provider.requestTokenURL ? oauth1 : oauth2;
        const tokens = await protocol.authorize({ provider, fetch, now }, signIn);
        const grant = { ...tokens, name, terms: termsOf(provider), grantedAt: now() };
        await inTurn(app, () => store(app, name, grant));
      } finally {
        signingIn.delete(app.id);
      }
    },

    revoke: (app, name) =>
      inTurn(app, async () => {
        const provider = providerOf(app, name);
        const grant = await grantOf(app, provider);
        await store(app, name);
        if (!provider.revocationURL) return 'It has no address for that.';
        if (!grant) return undefined;
        return oauth2.revoke({ provider, fetch, now }, grant).then(
          () => undefined,
          (error: unknown) => toFailure(error).message,
        );
      }),

    async fetch(app, name, request) {
      const provider = providerOf(app, name);
      const stored = await grantOf(app, provider);
      if (!stored) return fetchForApp(fetchWithin, provider.hosts, request);
      async function send(grant: Grant): Promise<AppResponse> {
        const signed = await withToken({ provider, fetch, now }, request, grant);
        return scrubbed(await fetchForApp(fetchWithin, provider.hosts, signed), grant);
      }
      if (isDue(stored)) return send(await renewed(app, provider, stored));
      const response = await send(stored);
      if (refusesToken(provider, response)) return send(await renewed(app, provider, stored));
      // The refusal was of one request, not of the token.
      if (stored.refused && response.status < 300) {
        await inTurn(app, async () => {
          const grant = await grantOf(app, provider);
          if (grant) await store(app, name, { ...grant, refused: false });
        });
      }
      return response;
    },
  };
}
