/** An OAuth 1.0a provider. The `oauth-sign` package checks the signatures. */
import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import { parse } from 'node:querystring';
import { CONSENT_PAGE } from './consent-page.ts';
import { bodyOf, sendHtml, sendJson } from '../../demo/servers/http.ts';
import { serve, type Site } from '../../demo/servers/serve.ts';

// It has no types.
const { sign } = createRequire(import.meta.url)('oauth-sign') as {
  sign: (
    method: string,
    verb: string,
    url: string,
    parameters: object,
    ...secrets: string[]
  ) => string;
};

export interface OAuth1Server extends Site {
  declared: object;
  /** By token: its secret, and what it can be used for. */
  tokens: Map<string, { secret: string; stage: 'asked' | 'allowed' | 'access'; callback?: string }>;
}

function protocolParameters({ headers }: IncomingMessage): Record<string, string | undefined> {
  const pairs = [...(headers.authorization ?? '').matchAll(/(\w+)="([^"]*)"/g)];
  return Object.fromEntries(
    pairs.map(([, name = '', value = '']) => [name, decodeURIComponent(value)]),
  );
}

export async function startOAuth1(clientSecret: string): Promise<OAuth1Server> {
  const tokens: OAuth1Server['tokens'] = new Map();

  function issue(stage: 'asked' | 'access', callback?: string): string {
    const [oauth_token, secret] = [randomUUID(), randomUUID()];
    tokens.set(oauth_token, { secret, stage, callback });
    return String(
      new URLSearchParams({
        oauth_token,
        oauth_token_secret: secret,
        uid: '7',
        oauth_callback_confirmed: 'true',
      }),
    );
  }

  const site = await serve((origin) => async (request, response) => {
    const { pathname, search, searchParams } = new URL(request.url ?? '', origin);
    const { method = '', headers } = request;
    const body = await bodyOf(request);
    if (pathname === '/oauth/authorize') {
      const token = searchParams.get('oauth_token') ?? '';
      const asked = tokens.get(token);
      if (method === 'GET' || !asked) {
        sendHtml(response, CONSENT_PAGE);
        return;
      }
      if (body) asked.stage = 'allowed';
      const answer = body ? `oauth_token=${token}&oauth_verifier=seen` : `denied=${token}`;
      const callback = asked.callback ?? searchParams.get('oauth_callback') ?? '';
      response.writeHead(303, { location: `${callback}?${answer}` }).end();
      return;
    }

    const { oauth_signature, ...oauth } = protocolParameters(request);
    const token = tokens.get(oauth.oauth_token ?? '');
    const form = headers['content-type']?.includes('urlencoded') ? body : '';
    const parameters = { ...parse(`${search.slice(1)}&${form}`), ...oauth };
    const expected = sign(
      oauth.oauth_signature_method ?? 'PLAINTEXT',
      method,
      origin + pathname,
      parameters,
      clientSecret,
      token?.secret ?? '',
    );
    const step = /^\/oauth\/(\w+)_token$/.exec(pathname)?.[1];
    const stage = step === 'request' ? undefined : step === 'access' ? 'allowed' : 'access';
    // A provider that was given the callback at the start wants the verifier at the end.
    const isVerified = !token?.callback || oauth.oauth_verifier === 'seen';
    if (oauth_signature !== expected || token?.stage !== stage || !isVerified) {
      response.writeHead(401).end('oauth_problem=signature_invalid');
    } else if (step) {
      response.end(issue(step === 'request' ? 'asked' : 'access', oauth.oauth_callback));
    } else {
      sendJson(response, { display_name: 'Zoë', echo: headers.authorization });
    }
  });
  const at = (step: string): string => `${site.origin}/oauth/${step}`;
  const declared = {
    ...{ clientId: 'app', clientSecret, hosts: [site.origin] },
    requestTokenURL: at('request_token'),
    authorizationURL: at('authorize'),
    tokenURL: at('access_token'),
  };
  return { ...site, tokens, declared };
}
