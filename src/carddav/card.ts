import type { Subject } from '../cards/card.ts';
import { cardBaseEntries, masterKeySchema } from '../cards/schemas.ts';
import { SELF_ISSUER } from '../core/claims.ts';
import { addressSchema, timeSchema } from '../core/schemas.ts';
import * as v from 'valibot';

export const uriCardSchema = v.object({
  ...cardBaseEntries,
  kind: v.literal('uri'),
  issuer: v.literal(SELF_ISSUER),
  uri: addressSchema,
  /** One contact, a file of several, or a CardDAV address book. */
  shape: v.picklist(['contact', 'file', 'book']),
  login: v.optional(v.object({ username: v.string(), password: v.string() })),
  masterKey: masterKeySchema,
  writable: v.boolean(),
  subject: v.optional(
    v.object({ uri: addressSchema, name: v.string(), claims: v.record(v.string(), v.string()) }),
  ),
  /** See `spelling.ts`. Absent until an address book's contacts have been noted. */
  spellings: v.optional(v.array(addressSchema)),
  /** The origin with which the server first wrote an address book's contacts. */
  memberOrigin: v.optional(v.string()),
  subjectCount: v.number(),
  /** Every claim that some subject has. */
  supported: v.array(v.string()),
  skipped: v.number(),
  unreadable: v.optional(v.array(v.string())),
  incomplete: v.optional(v.string()),
  fetchedAt: timeSchema,
  problem: v.optional(v.string()),
});

/** A card that holds an address, and the last copy of what is there. */
export type UriCard = v.InferOutput<typeof uriCardSchema>;

/** The collection with the copies of each card's subjects, by card id. */
export const SUBJECTS = 'subjects';

export interface SubjectCopies {
  id: string;
  /** A group is kept only so that it is not fetched again. A copy with no `kind` may be either. */
  subjects: (Subject & { etag: string; kind?: 'person' | 'group' })[];
}

declare module '../cards/providers.ts' {
  interface CardKinds {
    uri: UriCard;
  }
}
