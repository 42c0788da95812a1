/** The shape of cards that come from files. */
import * as v from 'valibot';
import { timeSchema } from '../core/schemas.ts';
import { isCardImage, isLogo } from './draft.ts';

export const claimsSchema = v.record(
  v.string(),
  v.union([v.string(), v.record(v.string(), v.string())]),
);

export const cardBaseEntries = {
  id: v.pipe(v.string(), v.nonEmpty(), v.maxLength(200)),
  name: v.string(),
  color: v.pipe(v.string(), v.hexColor()),
  image: v.optional(v.pipe(v.string(), v.check(isCardImage))),
  issuer: v.string(),
  issuerName: v.string(),
  issuedAt: timeSchema,
  expiresAt: v.optional(timeSchema),
  logo: v.optional(v.pipe(v.string(), v.check(isLogo))),
  textColor: v.optional(v.pipe(v.string(), v.hexColor())),
  hold: v.optional(v.picklist(['pending', 'revoked', 'suspended', 'deleted'])),
};

/** 32 bytes in base64url. */
export const masterKeySchema = v.pipe(v.string(), v.regex(/^[\w-]{43}$/));
