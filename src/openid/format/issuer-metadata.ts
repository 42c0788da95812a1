/** What an issuer says about itself and its credentials (OpenID4VCI). */
import * as v from 'valibot';
import type { Fetch } from '../../core/download.ts';
import { CardcaseError } from '../../core/errors.ts';
import { firstDocument, wellKnown } from '../../core/remote.ts';
import { excerpt } from '../../core/words.ts';
import { lenient, shaped } from '../../core/shape.ts';
import { SD_JWT_FORMATS } from '../../core/sd-jwt/credential.ts';

const text = lenient(v.string());
const picture = lenient(v.object({ uri: v.string() }));
const displays = lenient(
  v.array(
    v.object({
      name: text,
      locale: text,
      logo: picture,
      background_image: picture,
      background_color: text,
      text_color: text,
    }),
  ),
);

const looks = {
  display: displays,
  claims: lenient(
    v.array(
      v.object({ path: v.array(v.union([v.string(), v.number(), v.null()])), display: displays }),
    ),
  ),
};

const configurationSchema = v.object({
  format: v.string(),
  vct: text,
  scope: text,
  cryptographic_binding_methods_supported: lenient(v.array(v.string())),
  proof_types_supported: v.optional(
    v.record(
      v.string(),
      v.object({
        proof_signing_alg_values_supported: lenient(v.array(v.unknown())),
        key_attestations_required: v.optional(v.unknown()),
      }),
    ),
  ),
  credential_metadata: lenient(v.object(looks)),
  // Where drafts had them.
  ...looks,
});

const metadataSchema = v.object({
  credential_issuer: v.string(),
  authorization_servers: v.optional(v.array(v.string())),
  credential_endpoint: v.string(),
  nonce_endpoint: v.optional(v.string()),
  deferred_credential_endpoint: v.optional(v.string()),
  batch_credential_issuance: lenient(
    v.object({ batch_size: v.pipe(v.number(), v.integer(), v.minValue(1)) }),
  ),
  credential_request_encryption: lenient(v.object({ encryption_required: v.boolean() })),
  credential_response_encryption: lenient(v.object({ encryption_required: v.boolean() })),
  display: displays,
  credential_configurations_supported: v.record(v.string(), v.unknown()),
});

export type IssuerMetadata = v.InferOutput<typeof metadataSchema>;
export type Configuration = v.InferOutput<typeof configurationSchema>;
export type Display = NonNullable<IssuerMetadata['display']>[number];

export function readIssuerMetadata(value: unknown, issuer: string): IssuerMetadata {
  const metadata = shaped(metadataSchema, value, 'The issuer’s metadata');
  if (metadata.credential_issuer === issuer) return metadata;
  throw new CardcaseError(
    'bad-file',
    `The metadata at ${issuer} is that of another issuer, ${excerpt(metadata.credential_issuer)}.`,
  );
}

export async function fetchIssuerMetadata(fetch: Fetch, issuer: string): Promise<IssuerMetadata> {
  const name = 'openid-credential-issuer';
  const found = await firstDocument(fetch, [
    wellKnown(issuer, name),
    `${issuer.replace(/\/$/, '')}/.well-known/${name}`,
  ]);
  if (!found) throw new CardcaseError('network', `${issuer} publishes no issuer metadata.`);
  return readIssuerMetadata(found, issuer);
}

export function configurationOf(metadata: IssuerMetadata, id: string): Configuration | undefined {
  const all = metadata.credential_configurations_supported;
  return Object.hasOwn(all, id)
    ? shaped(configurationSchema, all[id], 'The issuer’s description of the card')
    : undefined;
}

/** Why Cardcase cannot hold such a credential. It is asked before a one-time code is spent. */
export function whyUnsupported(
  metadata: IssuerMetadata,
  configuration: Configuration,
): string | undefined {
  const {
    format,
    proof_types_supported: proofs,
    cryptographic_binding_methods_supported: methods,
  } = configuration;
  const algorithms = proofs?.jwt?.proof_signing_alg_values_supported ?? ['ES256'];
  if (!SD_JWT_FORMATS.includes(format))
    return `Its format, ${excerpt(format)}, is not supported. Cardcase holds dc+sd-jwt.`;
  if (proofs?.jwt?.key_attestations_required)
    return 'It needs a key attestation, which a browser extension cannot give.';
  if (
    (proofs && !proofs.jwt) ||
    !algorithms.includes('ES256') ||
    (methods && !methods.includes('jwk'))
  ) {
    return 'It needs a kind of key that Cardcase does not make. Cardcase proves an ES256 key in a JWT.';
  }
  const encrypted = [
    metadata.credential_request_encryption,
    metadata.credential_response_encryption,
  ];
  return encrypted.some((one) => one?.encryption_required)
    ? 'It needs encrypted issuance, which is not supported.'
    : undefined;
}

/** The one in the user's language, else in English or in none, else the first. */
export function inLanguage(all: Display[] = [], languages: readonly string[]): Display | undefined {
  const base = (tag: string): string => tag.toLowerCase().replace(/-.*/, '');
  const candidates = [...languages, 'en', ''].flatMap((wanted) => [
    all.find(({ locale }) => locale?.toLowerCase() === wanted.toLowerCase()),
    all.find(({ locale = '' }) => base(locale) === base(wanted)),
  ]);
  return candidates.find(Boolean) ?? all[0];
}
