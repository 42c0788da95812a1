/** From an issuer's reply to what a card holds. Nothing is kept that does not verify. */
import * as v from 'valibot';
import { toFailure } from '../core/errors.ts';
import { readCredential, type Credential } from '../core/sd-jwt/credential.ts';
import { isSignedBy, leafOf, publishedKeys, type PublicKey } from '../core/sd-jwt/issuer-keys.ts';
import { invalid } from '../core/sd-jwt/sd-jwt.ts';
import { fetchStatusList, standingAt, type StatusList } from '../core/sd-jwt/status-list.ts';
import { shaped } from '../core/shape.ts';
import type { Environment } from '../cards/provider.ts';
import type { OpenIdCard, PrivateKey } from './card.ts';

const replySchema = v.object({
  credentials: v.pipe(
    v.array(v.object({ credential: v.string() })),
    v.nonEmpty(),
    v.maxLength(100),
  ),
});

/** The issuer's keys for a credential, fetched at most once. */
function keysFor({ fetch }: Environment): (credential: Credential) => Promise<PublicKey[]> {
  const published = new Map<string, Promise<PublicKey[]>>();
  return ({ jwt, iss }) => {
    if (leafOf(jwt).length > 0) return Promise.resolve(leafOf(jwt));
    if (iss === undefined) invalid('it names no issuer');
    const keys = published.get(iss) ?? publishedKeys(fetch, iss);
    published.set(iss, keys);
    return keys;
  };
}

/** A card is held back if any copy is. If the list cannot be read, the card stays as it was. */
export async function checkStatus(
  copies: OpenIdCard['copies'],
  environment: Environment,
): Promise<Partial<OpenIdCard>> {
  const keysOf = keysFor(environment);
  const lists = new Map<string, StatusList>();
  const standings = new Set<string>();
  try {
    for (const { token } of copies) {
      const credential = await readCredential(token);
      const { uri, idx = 0 } = credential.status?.status_list ?? {};
      if (uri === undefined) continue;
      const list =
        lists.get(uri) ?? (await fetchStatusList(environment, uri, () => keysOf(credential)));
      lists.set(uri, list);
      standings.add(standingAt(list, idx));
    }
  } catch (error) {
    return { problem: `Its status could not be checked. ${toFailure(error).message}` };
  }
  const hold = (['revoked', 'suspended'] as const).find((one) => standings.has(one));
  return { hold, problem: undefined, checkedAt: lists.size > 0 ? environment.now() : undefined };
}

/** `vct` is the type that was offered, or empty. Fewer copies may come than `keys`, in any order. */
export async function receive(
  reply: unknown,
  { vct, credentialIssuer }: Pick<OpenIdCard, 'vct' | 'credentialIssuer'>,
  keys: PrivateKey[],
  environment: Environment,
): Promise<Partial<OpenIdCard>> {
  const keysOf = keysFor(environment);
  const credentials: Credential[] = [];
  const copies: OpenIdCard['copies'] = [];
  for (const { credential: token } of shaped(replySchema, reply, 'The issuer’s reply')
    .credentials) {
    const credential = await readCredential(token);
    const { cnf, exp = Infinity } = credential;
    const key = keys.find(({ x, y }) => cnf?.jwk.x === x && cnf.jwk.y === y);
    const [first = credential] = credentials;
    if (credential.keyBinding) invalid('it comes with a key binding of someone else’s');
    if (!(await isSignedBy(credential.jwt, await keysOf(credential))))
      invalid('the issuer’s signature is wrong');
    if (cnf && !key) invalid('it is bound to a key that is not this wallet’s');
    if (credential.vct !== (vct || first.vct) || credential.iss !== first.iss)
      invalid('it is not the card that was offered');
    if (exp * 1000 <= environment.now()) invalid('it has expired');
    credentials.push(credential);
    copies.push({ token: token.trim(), key });
  }
  const [first] = credentials;
  const expiry = Math.min(...credentials.map(({ exp = Infinity }) => exp));
  return {
    copies,
    vct: first?.vct,
    claims: first?.claims,
    issuer: first?.iss ?? credentialIssuer,
    expiresAt: Number.isFinite(expiry) ? expiry * 1000 : undefined,
    deferred: undefined,
    hold: undefined,
    ...(await checkStatus(copies, environment)),
  };
}

/** When to ask for a deferred card again, by the issuer's `interval`. */
export function nextAskAt({ interval }: Record<string, unknown>, now: number): number {
  return now + 1000 * Math.min(86_400, Math.max(1, typeof interval === 'number' ? interval : 60));
}
