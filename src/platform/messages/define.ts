/** How a row of the table of messages is written. */
import * as v from 'valibot';

export type SenderKind = 'extension' | 'content' | 'app';

export interface Message<From, Payload, Reply> {
  from: From;
  payload: Payload;
  /** Only a type. */
  reply?: Reply;
}

export function from<From extends SenderKind, Entries extends v.ObjectEntries>(
  sender: From,
  entries: Entries,
): { replies: <Reply = void>() => Message<From, v.StrictObjectSchema<Entries, undefined>, Reply> } {
  return { replies: () => ({ from: sender, payload: v.strictObject(entries) }) };
}

export const id = v.pipe(v.string(), v.maxLength(200));

/** A file by its web address, or by a blob URL: a message could not carry a large one. */
export const file = v.strictObject({
  name: v.string(),
  url: v.string(),
  codePage: v.optional(v.string()),
});

export const destination = v.strictObject({
  url: v.string(),
  domain: v.string(),
  phone: v.optional(v.string()),
  title: v.optional(v.string()),
});

export const claims = v.record(v.string(), v.union([v.string(), v.record(v.string(), v.string())]));

/** A server of the user's own, as it was typed. */
export const place = { address: v.string(), username: v.string(), password: v.string() };
