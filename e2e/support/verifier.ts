/** A verifier made of `@openid4vc/openid4vp` and `@sd-jwt/sd-jwt-vc`. */
import { randomUUID } from 'node:crypto';
import { setGlobalConfig } from '@openid4vc/oauth2';
import { Openid4vpVerifier } from '@openid4vc/openid4vp';
import { SDJwtVcInstance } from '@sd-jwt/sd-jwt-vc';
import { compactDecrypt, exportJWK, generateKeyPair, SignJWT } from 'jose';
import type { Certified } from '../../demo/servers/certificates.ts';
import { formOf, sendHtml, sendJson } from '../../demo/servers/http.ts';
import { hasher, isSigned } from '../../demo/servers/sd-jwt.ts';
import { serve, type Site } from '../../demo/servers/serve.ts';

type Payload = Parameters<
  Openid4vpVerifier['parseOpenid4vpAuthorizationResponse']
>[0]['authorizationRequestPayload'];

export interface Asked {
  link: string;
  /** For `navigator.credentials.get`. */
  digital: { requests: { protocol: string; data: object }[] };
  nonce: string;
  /** Throws unless the answer is right in every way. Gives the claims of each card, by query id. */
  verify: (answer: unknown) => Promise<Record<string, Record<string, unknown>[]>>;
}

export interface Verifier extends Site {
  /** The forms that were posted to it. */
  posted: Record<string, string>[];
  ask: (
    query: object,
    mode: string,
    options?: { signedBy?: Certified; extra?: object },
  ) => Promise<Asked>;
}

const PAGE = `<!doctype html><title>A verifier</title><textarea></textarea><button>Ask</button><output></output>
<script>
  const output = document.querySelector('output');
  document.querySelector('button').onclick = () => {
    output.textContent = '';
    window.controller = new AbortController();
    navigator.credentials.get({ ...JSON.parse(document.querySelector('textarea').value), signal: controller.signal })
      .then((credential) => ({ ...credential.toJSON(), isDigital: credential instanceof DigitalCredential }))
      .catch((error) => ({ error: error.name, message: error.message }))
      .then((outcome) => (output.textContent = JSON.stringify(outcome)));
  };
</script>`;

setGlobalConfig({ allowInsecureUrls: true });

function unused(): never {
  throw new Error('An answer is encrypted, never signed.');
}

export async function startVerifier(issuerJwk: object): Promise<Verifier> {
  const posted: Verifier['posted'] = [];
  const requestObjects = new Map<string, string>();
  const site = await serve(() => async (request, response) => {
    const requestObject = requestObjects.get(request.url ?? '');
    if (requestObject) response.end(requestObject);
    else if (request.method === 'GET') sendHtml(response, PAGE);
    else {
      const form = await formOf(request);
      posted.push(form);
      sendJson(response, form.error ? {} : { redirect_uri: `${origin}/done` });
    }
  });
  const origin: string = site.origin.replace('127.0.0.1', 'localhost');
  const encryption = await generateKeyPair('ECDH-ES');
  const jwk = {
    ...(await exportJWK(encryption.publicKey)),
    kty: 'EC',
    kid: 'key',
    alg: 'ECDH-ES',
    use: 'enc',
  };
  const credentials = new SDJwtVcInstance({
    hasher,
    verifier: (data, signature) => isSigned(issuerJwk, data, signature),
    kbVerifier: (data, signature, { cnf }) => isSigned(cnf?.jwk ?? {}, data, signature),
  });

  const ask: Verifier['ask'] = async (dcql_query, response_mode, { signedBy, extra } = {}) => {
    const callbacks: ConstructorParameters<typeof Openid4vpVerifier>[0]['callbacks'] = {
      ...{ fetch, hash: unused, encryptJwe: unused, verifyJwt: unused },
      signJwt: async (_signer, { header, payload }) => ({
        jwt: await new SignJWT(payload).setProtectedHeader(header).sign(signedBy?.key ?? unused()),
        signerJwk: { kty: 'EC' },
      }),
      decryptJwe: async (jwe) => ({
        decrypted: true,
        decryptionJwk: jwk,
        payload: Buffer.from(
          (await compactDecrypt(jwe, encryption.privateKey)).plaintext,
        ).toString(),
      }),
    };
    const library = new Openid4vpVerifier({ callbacks });
    const [nonce, inPage, response_uri] = [
      randomUUID(),
      response_mode.startsWith('dc_api'),
      `${origin}/answer`,
    ];
    const client_id = signedBy ? `x509_san_dns:${signedBy.name}` : `redirect_uri:${response_uri}`;
    const own = inPage
      ? signedBy && { client_id, expected_origins: [origin] }
      : { client_id, response_uri, state: 'state' };
    const client_metadata = { jwks: { keys: [jwk] }, vp_formats_supported: { 'dc+sd-jwt': {} } };
    const payload = {
      response_type: 'vp_token',
      response_mode,
      nonce,
      dcql_query,
      client_metadata,
      ...own,
      ...extra,
    } as Payload;
    const made = await library.createOpenId4vpAuthorizationRequest({
      authorizationRequestPayload: payload,
      jar: signedBy && {
        jwtSigner: { method: 'x5c', alg: 'ES256', x5c: signedBy.chain },
        expiresInSeconds: 300,
        requestUri: inPage ? undefined : `${origin}/${nonce}`,
      },
    });
    if (made.jar) requestObjects.set(`/${nonce}`, made.jar.authorizationRequestJwt);
    return {
      nonce,
      link: made.authorizationRequest,
      digital: {
        requests: [
          {
            protocol: `openid4vp-v1-${signedBy ? 'signed' : 'unsigned'}`,
            data: made.authorizationRequestObject,
          },
        ],
      },
      async verify(answer) {
        const parsed = await library.parseOpenid4vpAuthorizationResponse({
          authorizationRequestPayload: payload,
          authorizationResponse: answer as Record<string, unknown>,
          origin,
          callbacks,
        });
        const options = {
          keyBindingNonce: nonce,
          expectedKeyBindingAudience: inPage ? `origin:${origin}` : client_id,
          keyBindingMaxAgeSeconds: 60,
        };
        const { vp_token } = parsed.authorizationResponsePayload;
        const vpToken = (typeof vp_token === 'string' ? JSON.parse(vp_token) : vp_token) as Record<
          string,
          string[]
        >;
        // The library would take a bare string too, which has no `map`.
        const tokens = Object.entries(vpToken);
        const verified = tokens.map(
          async ([id, all]) =>
            [
              id,
              await Promise.all(
                all.map(async (token) => (await credentials.verify(token, options)).payload),
              ),
            ] as const,
        );
        return Object.fromEntries(await Promise.all(verified));
      },
    };
  };
  return { ...site, origin, posted, ask };
}
