/** Fetches a token by WS-Trust, from the first of a card's services that gives one. */
import { base64url } from 'jose';
import { claimLabel, modernUri, PPID } from '../core/claims.ts';
import type { Fetch } from '../core/download.ts';
import { CardcaseError } from '../core/errors.ts';
import { askServer } from '../core/remote.ts';
import { clientPseudonym } from '../core/saml/identity.ts';
import { mexRequest, policyFor, type ServicePolicy } from './format/ws-trust/mex.ts';
import { usernameToken, writeRequest, type TokenRequest } from './format/ws-trust/request.ts';
import { readResponse, type TokenResponse } from './format/ws-trust/response.ts';
import { faultIn, SOAP_TYPE } from './format/ws-trust/soap.ts';
import { encryptElement } from '../core/xml/encryption.ts';
import { parseXml, type Element } from '../core/xml/read.ts';
import type { CardDetails, Token } from '../cards/card.ts';
import type { Environment } from '../cards/provider.ts';
import type { Card } from '../cards/providers.ts';
import { siteSeed } from '../cards/personal/classic-identity.ts';
import { hostOf } from './about.ts';
import { openServices, type OpenService } from './credentials.ts';
import { infoCardProvider, type InfoCard } from './provider.ts';

export interface Order {
  /** Absent if the user only wants to see the values. */
  site?: { page: string; certificate?: string };
  required: string[];
  optional: string[];
  tokenType?: string;
  username: string;
  password: string;
}

export interface Retrieved extends Token {
  /** What the issuer says is in the token. */
  display: CardDetails['values'];
  encryptedBy?: 'issuer' | 'cardcase';
}

function soap(body: string): RequestInit {
  return { method: 'POST', headers: { 'content-type': SOAP_TYPE }, body };
}

/** A service whose policy cannot be had is tried in the older version, as most of them speak it. */
async function policyOf({ address, mex }: OpenService, fetch: Fetch): Promise<ServicePolicy> {
  for (const init of mex ? [soap(mexRequest(mex)), {}] : []) {
    const policy = await askServer(fetch, mex ?? '', init)
      .then(({ text }) => policyFor(parseXml(text), address))
      .catch(() => undefined);
    if (policy) return policy;
  }
  return { version: '2005', messageSecurity: false };
}

function requestFor(card: InfoCard, order: Order, { address }: OpenService): TokenRequest {
  const { cardId, version, claimTypes, appliesTo } = card.terms;
  // With no site, the service stands in for one, and so learns of none.
  const { page, certificate } = order.site ?? { page: address };
  const [masterKey, salt] = [base64url.decode(card.masterKey), base64url.decode(card.hashSalt)];
  const asked = [...order.required, ...order.optional];
  return {
    cardId,
    cardVersion: version,
    claims: claimTypes
      .filter(({ uri }) => asked.includes(modernUri(uri)))
      .map(({ uri }) => ({ uri, optional: !order.required.includes(modernUri(uri)) })),
    tokenType: order.tokenType,
    appliesTo: appliesTo === 'required' ? { address: page, certificate } : undefined,
    pseudonym: claimTypes.some(({ uri }) => modernUri(uri) === PPID)
      ? clientPseudonym(masterKey, siteSeed(page), salt)
      : undefined,
  };
}

/** The code `network` means that another service may do better. */
async function askService(
  card: InfoCard,
  order: Order,
  service: OpenService,
  { fetch, now }: Environment,
): Promise<TokenResponse> {
  const { address, personal } = service;
  function fail(words: string, code: 'network' | 'not-allowed' = 'network'): never {
    throw new CardcaseError(code, `${hostOf(address)} ${words}`);
  }
  const { version, messageSecurity } = await policyOf(service, fetch);
  if (messageSecurity)
    fail('wants each message encrypted (SymmetricBinding), which Cardcase cannot do.');
  const credential = (await personal?.token()) ?? usernameToken(order.username, order.password);
  const body = writeRequest(requestFor(card, order, service), {
    address,
    version,
    credential,
    now: now(),
  });
  const { status, text } = await askServer(fetch, address, soap(body));
  let reply: Element;
  try {
    reply = parseXml(text);
  } catch {
    fail(`answered with something other than a token (status ${status}).`);
  }
  const fault = faultIn(reply);
  // A refused password is not tried elsewhere, which could lock the account.
  if (fault) fail(fault.words, fault.own || personal ? 'network' : 'not-allowed');
  return readResponse(text, reply) ?? fail(`answered with no token (status ${status}).`);
}

async function finished(card: InfoCard, order: Order, response: TokenResponse): Promise<Retrieved> {
  // An issuer that was told the site encrypts for it, or chooses not to.
  const ours = !response.encrypted && card.terms.appliesTo !== 'required';
  const certificate = ours ? order.site?.certificate : undefined;
  const token = certificate ? await encryptElement(response.token, certificate) : response.token;
  const labels = new Map(Object.entries(infoCardProvider.remoteClaims?.(card) ?? {}));
  return {
    token: token.markup,
    tokenType: response.tokenType || (order.tokenType ?? ''),
    encryptedBy: response.encrypted ? 'issuer' : certificate ? 'cardcase' : undefined,
    display: response.display.map(({ uri, label, text }) => ({
      label: label || (labels.get(modernUri(uri)) ?? claimLabel(uri)),
      text,
    })),
  };
}

/** `cards` are all of the user's, since a personal one may be the credential. */
export async function retrieve(
  card: InfoCard,
  cards: Card[],
  order: Order,
  environment: Environment,
): Promise<Retrieved> {
  const { open, problem } = await openServices(card, cards, environment.now());
  const failures = new Set<string>(problem ? [problem] : []);
  for (const service of open.filter(({ personal }) => personal ?? order.password)) {
    try {
      return await finished(card, order, await askService(card, order, service, environment));
    } catch (error) {
      if (!(error instanceof CardcaseError) || error.code === 'not-allowed') throw error;
      failures.add(error.message);
    }
  }
  throw new CardcaseError('network', [...failures].join(' ') || 'Give the password.');
}
