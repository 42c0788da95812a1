/** OAuth 1.0a: getting a token, and signing with it. */
import { CardcaseError } from '../../core/errors.ts';
import { askServer } from '../../core/remote.ts';
import { excerpt } from '../../core/words.ts';
import type { Connection, SignIn, Tokens } from './grant.ts';
import { authorizationHeader, type Signed } from './signature.ts';

export function sign(
  { provider: { clientId, clientSecret, signatureMethod = 'HMAC-SHA1' }, now }: Connection,
  request: Pick<Signed, 'method' | 'url' | 'form'>,
  tokens?: Tokens,
  more?: Signed['oauth'],
): Promise<string> {
  const oauth = {
    oauth_consumer_key: clientId,
    oauth_signature_method: signatureMethod,
    oauth_timestamp: String(Math.floor(now() / 1000)),
    oauth_nonce: crypto.randomUUID().replaceAll('-', ''),
    oauth_version: '1.0',
    ...(tokens && { oauth_token: tokens.accessToken }),
    ...more,
  };
  return authorizationHeader({ ...request, oauth, clientSecret, tokenSecret: tokens?.tokenSecret });
}

async function askForToken(
  connection: Connection,
  url: string,
  more: Signed['oauth'],
  temporary?: Tokens,
): Promise<Tokens> {
  const authorization = await sign(connection, { method: 'POST', url }, temporary, more);
  const reply = await askServer(connection.fetch, url, {
    method: 'POST',
    headers: { authorization },
  });
  const fields = new URLSearchParams(reply.text.trim());
  const [accessToken, tokenSecret] = [fields.get('oauth_token'), fields.get('oauth_token_secret')];
  if (reply.ok && accessToken && tokenSecret !== null) return { accessToken, tokenSecret };
  const problem = excerpt(fields.get('oauth_problem') ?? `status ${reply.status}`);
  const fault = reply.ok ? 'sent a malformed reply, with no token' : `refused (${problem})`;
  throw new CardcaseError('network', `${new URL(url).host} ${fault}.`);
}

export async function authorize(
  connection: Connection,
  { redirectUri: oauth_callback, open }: SignIn,
): Promise<Tokens> {
  const { requestTokenURL = '', authorizationURL, tokenURL } = connection.provider;
  const temporary = await askForToken(connection, requestTokenURL, { oauth_callback });
  const page = new URL(authorizationURL);
  page.searchParams.set('oauth_token', temporary.accessToken);
  const answer = new URL(await open(page.href)).searchParams;
  const oauth_verifier = answer.get('oauth_verifier');
  // The protocol has no word for a refusal but the missing verifier.
  if (!oauth_verifier) throw new CardcaseError('not-allowed', 'The authorisation was refused.');
  if (answer.get('oauth_token') !== temporary.accessToken) {
    throw new CardcaseError('network', `${page.host} answered for another request.`);
  }
  return askForToken(connection, tokenURL, { oauth_verifier }, temporary);
}
