import * as v from 'valibot';
import { claimLabel, modernUri, standardName } from '../core/claims.ts';
import { signerSchema, termsSchema } from './format/description.ts';
import type { CardProvider } from '../cards/provider.ts';
import { cardBaseEntries, masterKeySchema } from '../cards/schemas.ts';
import { factsOf, notesOn } from './about.ts';

const schema = v.object({
  ...cardBaseEntries,
  kind: v.literal('infocard'),
  terms: termsSchema,
  /** These two make the pseudonym that its issuer gets for each site. Both are in base64url. */
  masterKey: masterKeySchema,
  hashSalt: v.pipe(v.string(), v.regex(/^[\w-]*$/)),
  /** A .crds file keeps no signature, so nothing is known of such a card's origin. */
  source: v.picklist(['crd', 'crds']),
  signer: v.optional(signerSchema),
  /** Kept from a .crds file, for export. */
  issuerId: v.optional(v.string()),
});

/** A managed Information Card. It holds no values: its token service makes each token. */
export type InfoCard = v.InferOutput<typeof schema>;

function labelsOf({ terms }: InfoCard): Record<string, string> {
  return Object.fromEntries(
    terms.claimTypes.map((claim) => {
      const uri = modernUri(claim.uri);
      return [uri, standardName(uri) || !claim.label ? claimLabel(uri) : claim.label];
    }),
  );
}

export const infoCardProvider: CardProvider<InfoCard> = {
  parse(stored) {
    const parsed = v.safeParse(schema, stored);
    return parsed.success ? parsed.output : undefined;
  },
  secrets: ({ masterKey }) => [masterKey],
  hasIssuersId: true,
  claims: () => ({}),
  supportedClaims: (card) => Object.keys(labelsOf(card)),
  remoteClaims: labelsOf,
  details: (card) => ({
    values: factsOf(card.issuer, card.terms, Object.values(labelsOf(card))),
    notes: notesOn(card),
  }),
  tokenTypes: ({ terms }) => terms.tokenTypes,
  needsCertificate: ({ terms }) => terms.strongRecipient,
  claimsAt: (card) =>
    Promise.resolve(Object.fromEntries(Object.keys(labelsOf(card)).map((uri) => [uri, '']))),
};

declare module '../cards/providers.ts' {
  interface CardKinds {
    infocard: InfoCard;
  }
}
