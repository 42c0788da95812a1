import type { AppResponse } from '../network.ts';
import type { Tokens } from './grant.ts';

/** A shorter one could be an ordinary word of the reply. */
const SHORTEST = 8;

function spellingsOf(token: string): string[] {
  const encoded = encodeURIComponent(token);
  return [encodeURIComponent(encoded), encoded, token.replaceAll('/', '\\/'), token];
}

/** Providers repeat a token in links to the next page and in errors. The app must not get it that way. */
export function scrubbed(response: AppResponse, tokens: Tokens): AppResponse {
  const secrets = [tokens.accessToken, tokens.refreshToken, tokens.tokenSecret].flatMap((token) =>
    token && token.length >= SHORTEST ? spellingsOf(token) : [],
  );
  const scrub = (text: string): string =>
    secrets.reduce((rest, secret) => rest.replaceAll(secret, ''), text);
  return {
    status: response.status,
    statusText: scrub(response.statusText),
    url: scrub(response.url),
    headers: response.headers.map(([name, value]) => [name, scrub(value)]),
    body: btoa(scrub(atob(response.body))),
  };
}
