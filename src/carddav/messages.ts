/** The rows of the table of messages for cards that are kept on a server. */
import * as v from 'valibot';
import type { Subject } from '../cards/card.ts';
import { from, id, place } from '../platform/messages/define.ts';
import type { Discovered } from './format/discover.ts';

const values = v.record(v.string(), v.string());

export const uriCardMessages = {
  /** Gives the new card's id, or what the user must decide on: several address books, or another host. */
  'uri.add': from('extension', {
    job: id,
    ...place,
    /** An address on another host, which the user has agreed to go on at. */
    via: v.optional(v.string()),
    book: v.optional(v.string()),
  }).replies<string | Discovered>(),
  /** For these two, a fault in reaching the server shows in the card's context. */
  'uri.refresh': from('extension', { job: id, id }).replies(),
  /** Only the values that a site would get: of one card, or with no id of all. */
  'uri.freshen': from('extension', { id: v.optional(id) }).replies(),
  /** The first of those that fit the query and have the claims. */
  'uri.subjects': from('extension', {
    id,
    query: v.string(),
    claims: v.array(v.string()),
  }).replies<{ subjects: Subject[]; foundCount: number }>(),
  'uri.pick': from('extension', { id, subject: v.string() }).replies(),
  /** Gives the server's values that conflict. */
  'uri.edit': from('extension', { id, subject: v.string(), base: values, values }).replies<
    Record<string, string>
  >(),
};

type Rows = typeof uriCardMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}
