/** What an Information Card says of itself, in a .crd file and in a .crds file alike. */
import * as v from 'valibot';

const credentialSchema = v.variant('kind', [
  v.object({ kind: v.literal('password'), username: v.string() }),
  /** A personal card, by its PPID at the service. */
  v.object({ kind: v.literal('card'), ppid: v.string() }),
  /** One that a browser cannot supply. Its XML is kept for export. */
  v.object({ kind: v.literal('other'), name: v.string(), markup: v.string() }),
]);

const serviceSchema = v.object({
  address: v.string(),
  /** Where its policy is. */
  mex: v.optional(v.string()),
  /** In base64. */
  certificate: v.optional(v.string()),
  hint: v.optional(v.string()),
  credential: credentialSchema,
});

/** What only a managed card has. */
export const termsSchema = v.object({
  cardId: v.string(),
  version: v.number(),
  /** The most preferred first. */
  services: v.array(serviceSchema),
  tokenTypes: v.array(v.string()),
  claimTypes: v.array(v.object({ uri: v.string(), label: v.string(), description: v.string() })),
  /** Whether the issuer is told which site a token is for. Only `required` makes Cardcase tell. */
  appliesTo: v.optional(v.picklist(['optional', 'required'])),
  /** Whether it may go only to a site that has a certificate. */
  strongRecipient: v.boolean(),
  privacyNotice: v.optional(v.string()),
  issuerFacts: v.array(v.object({ label: v.string(), text: v.string() })),
});

export type Terms = v.InferOutput<typeof termsSchema>;
export type TokenService = Terms['services'][number];

export interface Description {
  name: string;
  /** A `data:` URL, of any type and size. */
  image?: string;
  issuer: string;
  issuerName: string;
  issuedAt: number;
  expiresAt?: number;
  terms: Terms;
}

/** Who signed a .crd file. A certificate's names are its own word: no authority is trusted. */
export const signerSchema = v.object({
  keyHash: v.string(),
  keyBits: v.number(),
  certificate: v.optional(
    v.object({
      name: v.string(),
      issuerName: v.string(),
      notBefore: v.number(),
      notAfter: v.number(),
    }),
  ),
});

export type Signer = v.InferOutput<typeof signerSchema>;
