import * as v from 'valibot';
import { cardBaseEntries } from '../cards/schemas.ts';
import { timeSchema } from '../core/schemas.ts';

const privateKey = v.object({
  kty: v.string(),
  crv: v.string(),
  x: v.string(),
  y: v.string(),
  d: v.string(),
});

/** What is needed to come back to an issuer's protected endpoints. */
const grantSchema = v.object({
  clientId: v.string(),
  server: v.object({ issuer: v.string(), token_endpoint: v.string() }),
  accessToken: v.string(),
  refreshToken: v.optional(v.string()),
  /** Present if the tokens are bound to it by DPoP. */
  dpopKey: v.optional(privateKey),
});

export const openIdCardSchema = v.object({
  ...cardBaseEntries,
  kind: v.literal('openid'),
  /** The issuer whose offer it came from. The credential's own `iss` is `issuer`. */
  credentialIssuer: v.string(),
  vct: v.string(),
  /** The first copy's, with every disclosure in place. */
  claims: v.custom<Record<string, unknown>>((value) => typeof value === 'object' && value !== null),
  labels: v.array(
    v.object({ path: v.array(v.union([v.string(), v.number(), v.null()])), label: v.string() }),
  ),
  /** Each has its own signature and key, so that two sites cannot tell that they saw one card. */
  copies: v.array(v.object({ token: v.string(), key: v.optional(privateKey) })),
  /** How many of them sites have seen. Which site saw which is in the accessed list. */
  copiesUsed: v.number(),
  /** When its status list was last read. Absent if it has none, or it has never been reached. */
  checkedAt: v.optional(timeSchema),
  problem: v.optional(v.string()),
  /** Present until the issuer has made the card. */
  deferred: v.optional(
    v.object({
      endpoint: v.string(),
      transactionId: v.string(),
      grant: grantSchema,
      keys: v.array(privateKey),
      /** The issuer's answer, which it gives only once, while it could not yet be checked. */
      delivered: v.optional(v.record(v.string(), v.unknown())),
      /** Absent once the issuer has refused for good. */
      askAt: v.optional(timeSchema),
    }),
  ),
});

/** A managed card: an SD-JWT VC that an OpenID4VCI issuer has signed. */
export type OpenIdCard = v.InferOutput<typeof openIdCardSchema>;
export type PrivateKey = v.InferOutput<typeof privateKey>;
export type Grant = v.InferOutput<typeof grantSchema>;

declare module '../cards/providers.ts' {
  interface CardKinds {
    openid: OpenIdCard;
  }
}
