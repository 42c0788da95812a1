/** Getting cards by OpenID4VCI: what an offer holds, and accepting it. */
import { CardcaseError, toFailure } from '../core/errors.ts';
import { limits } from '../core/limits.ts';
import { askServer, refusalIn } from '../core/remote.ts';
import { excerpt } from '../core/words.ts';
import {
  configurationOf,
  fetchIssuerMetadata,
  whyUnsupported,
  type Configuration,
  type IssuerMetadata,
} from './format/issuer-metadata.ts';
import { PRE_AUTHORIZED, type Offer } from './format/offer.ts';
import type { Environment } from '../cards/provider.ts';
import type { Grant, OpenIdCard, PrivateKey } from './card.ts';
import {
  authorize,
  findServer,
  postWith,
  redeemCode,
  renew,
  type Granted,
  type SignIn,
} from './grant.ts';
import { newKey, publicPart, signWith } from './keys.ts';
import { lookOf, picturesOf, type Look } from './look.ts';
import { nextAskAt, receive } from './receive.ts';

export interface Issuing extends Environment {
  languages: readonly string[];
  signIn: SignIn;
}

export interface OfferPreview {
  issuer: string;
  cards: Look[];
  /** A sentence for each offered card that Cardcase cannot hold. */
  refused: string[];
  /** What the user must do: type the code that the issuer sent, sign in, or neither. */
  txCode?: { numeric: boolean; length?: number; description?: string };
  signsIn: boolean;
}

export interface Acceptance {
  txCode: string;
  /** Empty for the usual one. */
  clientId: string;
}

/** An issuer's answer to the request for one card, with the keys that the card is bound to. */
interface Delivery {
  cardId: string;
  keys: PrivateKey[];
  json: Record<string, unknown>;
}

/** How far an offer has come. Its code works once, so another try goes on from here. */
export interface Progress {
  granted?: Granted;
  /** By the request that each answers. Checking or storing a card may yet fail. */
  deliveries: Record<string, Delivery>;
  /** The ids of the cards that are stored, likewise. */
  stored: Record<string, string>;
}

export interface Keeping {
  progress: Progress;
  /** Called after each change to `progress`. */
  save: () => Promise<void>;
  store: (card: OpenIdCard) => Promise<void>;
}

interface Offered {
  id: string;
  configuration: Configuration;
  look: Look;
}

const CLIENT_ID = 'cardcase';

async function examine(
  { credential_issuer, credential_configuration_ids }: Offer,
  { fetch, languages }: Issuing,
): Promise<{ metadata: IssuerMetadata; offered: Offered[]; refused: string[] }> {
  const metadata = await fetchIssuerMetadata(fetch, credential_issuer);
  const [offered, refused]: [Offered[], string[]] = [[], []];
  for (const id of new Set(credential_configuration_ids)) {
    const configuration = configurationOf(metadata, id);
    const look = configuration && lookOf(metadata, id, configuration, languages);
    const why = configuration
      ? whyUnsupported(metadata, configuration)
      : 'The issuer does not list it.';
    if (configuration && look && !why) offered.push({ id, configuration, look });
    else refused.push(`“${look?.name ?? excerpt(id)}” cannot be added. ${why ?? ''}`);
  }
  if (offered.length === 0) throw new CardcaseError('bad-file', refused.join(' '));
  return { metadata, offered, refused };
}

export async function previewOffer(
  offer: Offer,
  issuing: Issuing,
  { granted }: Progress,
): Promise<OfferPreview> {
  const { offered, refused } = await examine(offer, issuing);
  const code = offer.grants[PRE_AUTHORIZED];
  const { input_mode, length, description } = code?.tx_code ?? {};
  return {
    issuer: offer.credential_issuer,
    cards: offered.map(({ look }) => look),
    refused,
    txCode:
      code?.tx_code && !granted
        ? {
            numeric: input_mode !== 'text',
            length,
            description: description && excerpt(description, 300),
          }
        : undefined,
    signsIn: !code && !granted,
  };
}

async function getGrant(
  { grants }: Offer,
  metadata: IssuerMetadata,
  offered: Offered[],
  { txCode, clientId }: Acceptance,
  { fetch, signIn }: Issuing,
): Promise<Granted> {
  const { credential_issuer: issuer, authorization_servers: listed } = metadata;
  const code = grants[PRE_AUTHORIZED];
  const servers = listed?.length ? listed : [issuer];
  const chosen = (code ?? grants.authorization_code)?.authorization_server ?? servers[0] ?? issuer;
  if (!servers.includes(chosen))
    throw new CardcaseError(
      'bad-file',
      'The offer names an authorization server that is not the issuer’s.',
    );
  const server = await findServer(fetch, chosen);
  if (code) {
    const anonymous = server['pre-authorized_grant_anonymous_access_supported'] === true;
    return redeemCode(fetch, server, clientId || (anonymous ? '' : CLIENT_ID), code, txCode);
  }
  const scopes = offered.flatMap(({ configuration }) => configuration.scope ?? []);
  const details = offered.map(({ id }) => ({
    type: 'openid_credential',
    credential_configuration_id: id,
    ...(listed && { locations: [issuer] }),
  }));
  const state = grants.authorization_code?.issuer_state;
  const wanted = {
    ...(scopes.length === offered.length
      ? { scope: [...new Set(scopes)].join(' '), ...(listed && { resource: issuer }) }
      : { authorization_details: JSON.stringify(details) }),
    ...(state && { issuer_state: state }),
  };
  return authorize(fetch, server, clientId || CLIENT_ID, wanted, signIn);
}

async function proofsFor(
  keys: PrivateKey[],
  metadata: IssuerMetadata,
  { clientId }: Grant,
  { fetch, now }: Environment,
): Promise<object> {
  if (keys.length === 0) return {};
  const { nonce_endpoint: endpoint, credential_issuer: aud } = metadata;
  const reply =
    endpoint === undefined ? undefined : await askServer(fetch, endpoint, { method: 'POST' });
  const nonce = reply?.json.c_nonce;
  if (reply && typeof nonce !== 'string')
    throw new CardcaseError('network', `The issuer gave no nonce (${refusalIn(reply)}).`);
  const payload = { aud, nonce, iss: clientId || undefined };
  const typ = 'openid4vci-proof+jwt';
  return {
    proofs: {
      jwt: await Promise.all(
        keys.map((key) => signWith(key, { typ, jwk: publicPart(key) }, payload, now())),
      ),
    },
  };
}

/** `which` is how the request names the credential. */
async function askForCard(
  metadata: IssuerMetadata,
  { configuration }: Offered,
  which: object,
  granted: Granted,
  issuing: Issuing,
  save: Keeping['save'],
): Promise<Delivery> {
  const bound =
    configuration.proof_types_supported ?? configuration.cryptographic_binding_methods_supported;
  const batch = Math.min(metadata.batch_credential_issuance?.batch_size ?? 1, limits.cardCopies);
  const keys = await Promise.all(Array.from({ length: bound ? batch : 0 }, newKey));
  const ask = async (): ReturnType<typeof postWith> =>
    postWith(issuing.fetch, granted.grant, metadata.credential_endpoint, {
      ...which,
      ...(await proofsFor(keys, metadata, granted.grant, issuing)),
    });
  let reply = await ask();
  if (reply.status === 401 && granted.grant.refreshToken) {
    granted.grant = await renew(issuing.fetch, granted.grant);
    await save();
    reply = await ask();
  }
  if (reply.json.error === 'invalid_nonce') reply = await ask();
  if (reply.ok) return { cardId: `urn:uuid:${crypto.randomUUID()}`, keys, json: reply.json };
  const passing = reply.status >= 500 || reply.status === 429;
  throw new CardcaseError(
    reply.status === 401 ? 'not-allowed' : 'network',
    `The issuer did not give the card (${refusalIn(reply)}).${passing ? ' The offer is kept, so try again in a moment.' : ''}`,
  );
}

async function cardFrom(
  metadata: IssuerMetadata,
  { configuration, look }: Offered,
  { cardId, keys, json }: Delivery,
  grant: Grant,
  issuing: Issuing,
): Promise<OpenIdCard> {
  const { fetch, now, languages } = issuing;
  const card: OpenIdCard = {
    ...look,
    ...(await picturesOf(fetch, metadata, configuration, languages)),
    id: cardId,
    kind: 'openid',
    issuer: metadata.credential_issuer,
    credentialIssuer: metadata.credential_issuer,
    issuedAt: now(),
    vct: configuration.vct ?? '',
    ...{ claims: {}, copies: [], copiesUsed: 0 },
  };
  const [transactionId, endpoint] = [json.transaction_id, metadata.deferred_credential_endpoint];
  if (typeof transactionId !== 'string' || !endpoint)
    return { ...card, ...(await receive(json, card, keys, issuing)) };
  return {
    ...card,
    hold: 'pending',
    deferred: { endpoint, transactionId, grant, keys, askAt: nextAskAt(json, now()) },
  };
}

/** Does the steps that are still to do. A card that fails does not hold up the others. */
export async function acceptOffer(
  offer: Offer,
  acceptance: Acceptance,
  issuing: Issuing,
  { progress, save, store }: Keeping,
): Promise<void> {
  const { metadata, offered } = await examine(offer, issuing);
  const granted = (progress.granted ??= await getGrant(
    offer,
    metadata,
    offered,
    acceptance,
    issuing,
  ));
  await save();

  async function getCard(one: Offered, which: object, step: string): Promise<OpenIdCard> {
    const held = progress.deliveries[step];
    try {
      if (held) return await cardFrom(metadata, one, held, granted.grant, issuing);
    } catch (error) {
      // Unless the fault lay in reaching the issuer's keys, a new answer may be better.
      if (toFailure(error).code === 'network') throw error;
    }
    const delivery = await askForCard(metadata, one, which, granted, issuing, save);
    progress.deliveries[step] = delivery;
    await save();
    return cardFrom(metadata, one, delivery, granted.grant, issuing);
  }

  const failures: unknown[] = [];
  for (const one of offered) {
    const named = new Map(granted.identifiers)
      .get(one.id)
      ?.slice(0, 20)
      .map((identifier) => ({ credential_identifier: identifier }));
    for (const which of named ?? [{ credential_configuration_id: one.id }]) {
      const step = JSON.stringify(which);
      if (progress.stored[step]) continue;
      try {
        const card = await getCard(one, which, step);
        await store(card);
        progress.stored[step] = card.id;
        await save();
      } catch (error) {
        failures.push(error);
      }
    }
  }
  if (failures.length === 0) return;
  const tokenRefused = failures.some((error) => toFailure(error).code === 'not-allowed');
  if (tokenRefused && !offer.grants[PRE_AUTHORIZED]) {
    // Signing in again gives a new one.
    progress.granted = undefined;
    await save();
  }
  throw failures[0];
}
