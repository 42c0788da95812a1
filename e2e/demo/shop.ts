/** A shop that signs customers in with a card. It is all that a site's server needs to do. */
import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { claimUri, createRelyingParty, TokenError } from 'cardcase/relying-party';
import type { Handler } from '../support/serve.ts';

const MAX_TOKEN_BYTES = 100_000;

async function readToken(request: IncomingMessage): Promise<string> {
  let token = '';
  for await (const chunk of request) {
    token += String(chunk);
    if (token.length > MAX_TOKEN_BYTES) throw new TokenError('malformed', 'The token is too long.');
  }
  return token;
}

/** `visits` counts the visits of each subject. */
export function shop(origin: string, visits = new Map<string, number>()): Handler {
  const relyingParty = createRelyingParty({ origin });

  async function signIn(request: IncomingMessage): Promise<object> {
    const { subject, claims } = await relyingParty.verify(await readToken(request), {
      requiredClaims: ['givenname', 'emailaddress'],
      // The cookie ties the nonce to this browser, so nobody can be signed in with another's token.
      nonce: /(?:^|; )nonce=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1] ?? '',
    });
    const visit = (visits.get(subject) ?? 0) + 1;
    visits.set(subject, visit);
    return { name: claims[claimUri('givenname')], visit, subject, claims };
  }

  return async (request, response) => {
    const json = (status: number, body: object): unknown =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

    if (request.method === 'POST' && request.url === '/nonce') {
      const nonce = await relyingParty.createNonce();
      response.setHeader('set-cookie', `nonce=${nonce}; HttpOnly; SameSite=Strict`);
      return json(200, { nonce });
    }
    if (request.method === 'POST' && request.url === '/session') {
      try {
        return json(200, await signIn(request));
      } catch (error) {
        if (!(error instanceof TokenError)) throw error;
        return json(401, { code: error.code, message: error.message });
      }
    }
    if (request.url !== '/') return response.writeHead(404).end();
    const page = await readFile(new URL('pages/shop.html', import.meta.url));
    return response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
  };
}
