/** `oidc-provider` as an OpenID4VCI issuer, with the parts that it leaves to its host. */
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { decodeProtectedHeader } from 'jose';
import Provider, { type ClientMetadata, type Configuration } from 'oidc-provider';
import { sendHtml, sendJson } from '../../demo/servers/http.ts';
import { createSigner, type Signer } from '../../demo/servers/sd-jwt.ts';
import { serve, type Site } from '../../demo/servers/serve.ts';

const PRE_AUTHORIZED = 'urn:ietf:params:oauth:grant-type:pre-authorized_code';
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4.5" cy="4.5" r="4" fill="#fc3"/></svg>';

const cards = {
  resident: {
    name: 'Resident card',
    claims: {
      given_name: 'Zoë <b>',
      age_over_18: true,
      address: { locality: 'Köln', postal_code: '50667' },
      nationalities: ['DE', 'FR'],
      district: 'North',
    },
    frame: {
      _sd: ['given_name', 'age_over_18', 'address', 'nationalities'],
      address: { _sd: ['locality', 'postal_code'] },
      nationalities: { _sd: [0, 1] },
    },
  },
  member: { name: 'Club card', claims: { level: 'gold', number: 7 }, frame: undefined },
};

type CardId = keyof typeof cards;

export interface Issuer extends Site {
  signer: Signer;
  /** Method and path of each request. */
  log: string[];
  /** What a test may change. */
  state: {
    /** 0 is valid, 1 revoked and 2 suspended. */
    status: number;
    /** How many times to answer "not yet". */
    deferrals: number;
    staleNonces: number;
    /** By path, what the next requests get: a status, a cut connection, or their proper answer. */
    faults?: Record<string, (number | 'cut' | 'none')[]>;
    tamper?: (credential: string) => string;
  };
  offer: (options?: {
    ids?: string[];
    txCode?: string;
    signIn?: boolean;
    byReference?: boolean;
  }) => Promise<string>;
}

function descriptions(origin: string): Record<string, { format: string }> {
  const described = Object.entries(cards).map(([id, { name }]) => [
    id,
    {
      format: 'dc+sd-jwt',
      vct: `urn:example:${id}`,
      scope: id,
      cryptographic_binding_methods_supported: ['jwk'],
      proof_types_supported: { jwt: { proof_signing_alg_values_supported: ['ES256'] } },
      credential_metadata: {
        display: [
          { name: 'Karte', locale: 'de' },
          {
            name,
            locale: 'en-US',
            background_color: '#12107c',
            text_color: '#ffffff',
            logo: { uri: `${origin}/logo.svg` },
          },
        ],
        claims: [{ path: ['age_over_18'], display: [{ name: 'Over 18' }] }],
      },
    },
  ]);
  return {
    ...Object.fromEntries(described as [string, { format: string }][]),
    licence: { format: 'mso_mdoc', ...{ doctype: 'org.iso.18013.5.1.mDL' } },
  };
}

function configuration(
  origin: string,
  client: Partial<ClientMetadata>,
  { signer, state }: Pick<Issuer, 'signer' | 'state'>,
): Configuration {
  return {
    clients: [
      {
        client_id: 'cardcase',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', PRE_AUTHORIZED],
        ...client,
      },
    ],
    jwks: {
      keys: [
        generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' }),
      ],
    },
    findAccount: (_context, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    ttl: { PreAuthorizedCode: 600, AccessToken: 600, Grant: 600, Interaction: 600, Session: 600 },
    features: {
      devInteractions: { enabled: false },
      dPoP: { enabled: true, nonceSecret: randomBytes(32), requireNonce: () => true },
      pushedAuthorizationRequests: { enabled: true, requirePushedAuthorizationRequests: true },
      resourceIndicators: {
        defaultResource: () => origin,
        useGrantedResource: () => true,
        getResourceServerInfo: () => ({ scope: 'resident member', audience: origin }),
      },
      openid4vci: {
        enabled: true,
        ack: 'experimental-01',
        nonceSecret: randomBytes(32),
        preAuthorizedCodeGrant: true,
        credentialConfigurationsSupported: descriptions(origin),
        credentialEndpointExpectedAudience: () => origin,
        metadata: {
          batch_credential_issuance: { batch_size: 3 },
          display: [{ name: 'Town hall' }],
        },
        async issueCredential(_context, { credentialConfigurationId: id, proofs }) {
          const { claims, frame } = cards[id as CardId];
          const registered = {
            iss: origin,
            vct: `urn:example:${id}`,
            exp: Math.floor(Date.now() / 1000) + 86_400,
            status: { status_list: { idx: 1, uri: `${origin}/status` } },
          };
          const issued = (proofs?.jwt ?? []).map((proof) =>
            signer.issue(
              { ...registered, cnf: { jwk: decodeProtectedHeader(proof).jwk } },
              claims,
              frame,
            ),
          );
          // Reversed, since nothing says that they come in the order of the proofs.
          return {
            credentials: (await Promise.all(issued))
              .reverse()
              .map((one) => ({ credential: state.tamper?.(one) ?? one })),
          };
        },
      },
    },
  };
}

/** The library has no deferred issuance, so its finished answer is held back here. */
function addFaults(provider: Provider, state: Issuer['state']): void {
  let held: unknown;
  const notYet = { transaction_id: 'waiting', interval: 1 };
  provider.use(async (context, next) => {
    if (context.path === '/credential' && state.staleNonces-- > 0) {
      Object.assign(context, { status: 400, body: { error: 'invalid_nonce' } });
    } else if (context.path === '/deferred') {
      Object.assign(
        context,
        --state.deferrals > 0 ? { status: 202, body: notYet } : { body: held },
      );
    } else await next();
    if (context.path.endsWith('credential-issuer'))
      Object.assign(context.body as object, {
        deferred_credential_endpoint: `${provider.issuer}/deferred`,
      });
    if (context.path === '/credential' && context.status === 200 && state.deferrals > 0) {
      held = context.body;
      Object.assign(context, { status: 202, body: notYet });
    }
  });
}

/** `extension` is the address of the extension's pages, from which its redirect address follows. */
export async function startIssuer(extension: string): Promise<Issuer> {
  const [signer, log, byReference] = [createSigner(), [] as string[], new Map<string, object>()];
  const state: Issuer['state'] = { status: 0, deferrals: 0, staleNonces: 0 };
  const client = { redirect_uris: [`https://${new URL(extension).host}.chromiumapp.org/`] };
  let provider: Provider;

  async function newGrant(scope: string): Promise<string> {
    const grant = new provider.Grant({ accountId: 'holder', clientId: 'cardcase' });
    grant.addResourceScope(provider.issuer, scope);
    return grant.save();
  }

  const site = await serve((origin) => {
    provider = new Provider(origin, configuration(origin, client, { signer, state }));
    addFaults(provider, state);
    const callback = provider.callback();
    return async (request, response) => {
      const { method = '', url = '' } = request;
      const offer = byReference.get(url);
      log.push(`${method} ${url.replace(/\?.*/, '')}`);
      const fault = state.faults?.[url]?.shift();
      if (fault === 'cut')
        response.writeHead(200, { 'content-length': 9 }).write('{', () => response.destroy());
      else if (typeof fault === 'number') response.writeHead(fault).end();
      else if (offer && byReference.delete(url)) sendJson(response, offer);
      else if (url === '/.well-known/jwt-vc-issuer')
        sendJson(response, { issuer: origin, jwks: { keys: [signer.jwk] } });
      else if (url === '/status')
        response
          .setHeader('content-type', 'application/statuslist+jwt')
          .end(await signer.statusList(origin + url, [1, state.status]));
      else if (url === '/logo.svg') response.setHeader('content-type', 'image/svg+xml').end(LOGO);
      else if (!url.startsWith('/interaction/')) await callback(request, response);
      else if (method === 'GET')
        sendHtml(response, '<form method="post"><button>Sign in</button></form>');
      else
        await provider.interactionFinished(request, response, {
          login: { accountId: 'holder' },
          consent: { grantId: await newGrant('resident member') },
        });
    };
  });

  async function preAuthorized(scope: string, txCode?: string): Promise<object> {
    const code = new provider.PreAuthorizedCode({
      accountId: 'holder',
      clientId: 'cardcase',
      grantId: await newGrant(scope),
      scope,
      resource: site.origin,
      txCode,
    });
    return {
      [PRE_AUTHORIZED]: {
        'pre-authorized_code': await code.save(),
        tx_code: txCode && { length: txCode.length, description: 'From your letter' },
      },
    };
  }

  return {
    ...site,
    ...{ signer, log, state },
    async offer({ ids = ['resident'], txCode, signIn, byReference: referenced } = {}) {
      const grants = signIn
        ? { authorization_code: { issuer_state: 'state' } }
        : await preAuthorized(ids.join(' '), txCode);
      const offer = { credential_issuer: site.origin, credential_configuration_ids: ids, grants };
      const path = `/offers/${crypto.randomUUID()}`;
      byReference.set(path, offer);
      const [name, value] = referenced
        ? ['credential_offer_uri', site.origin + path]
        : ['credential_offer', JSON.stringify(offer)];
      return `openid-credential-offer://?${name}=${encodeURIComponent(value)}`;
    },
  };
}
