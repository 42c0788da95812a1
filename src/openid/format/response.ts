/** The answer to a verifier: encrypted if it asked for that, and sent the way that it asked. */
import { CompactEncrypt, importJWK } from 'jose';
import type { Fetch } from '../../core/download.ts';
import { CardcaseError } from '../../core/errors.ts';
import { askServer, refusalIn } from '../../core/remote.ts';
import { webUrl } from '../../core/urls.ts';
import type { OpenIdRequest } from './request.ts';

/** By query id. Always arrays. */
export type VpToken = Record<string, string[]>;

export type Answer = { vp_token: VpToken } | { id_token: string } | { error: string };

/** What the verifier gets. An error is never encrypted. */
export async function responseTo(
  { route, encryption }: OpenIdRequest,
  answer: Answer,
): Promise<Record<string, unknown>> {
  const whole = {
    ...answer,
    ...('state' in route && route.state !== undefined && { state: route.state }),
  };
  if (!encryption || 'error' in answer) return whole;
  const { key, enc } = encryption;
  const { alg = 'ECDH-ES', kid } = key;
  try {
    const response = await new CompactEncrypt(new TextEncoder().encode(JSON.stringify(whole)))
      .setProtectedHeader({ alg, enc, kid })
      .encrypt(await importJWK({ ...key, key_ops: undefined }, alg));
    return { response };
  } catch (cause) {
    throw new CardcaseError('bad-request', 'The verifier’s encryption key is not a valid key.', {
      cause,
    });
  }
}

/** For a request that came by a link. Gives the address that the browser is to go to, if any. */
export async function deliver(
  fetch: Fetch,
  request: OpenIdRequest,
  answer: Answer,
): Promise<string | undefined> {
  const { route } = request;
  if (route.by === 'page') return undefined;
  const form = new URLSearchParams(
    Object.entries(await responseTo(request, answer)).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]),
  );
  const url = new URL(route.uri);
  if (route.by === 'fragment') url.hash = form.toString();
  if (route.by === 'query') for (const [name, value] of form) url.searchParams.set(name, value);
  if (route.by !== 'post') return url.href;

  const reply = await askServer(fetch, route.uri, {
    method: 'POST',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    body: form.toString(),
  });
  if (!reply.ok)
    throw new CardcaseError('network', `${url.host} refused the answer (${refusalIn(reply)}).`);
  const next = reply.json.redirect_uri;
  return typeof next === 'string' ? webUrl(next)?.href : undefined;
}
