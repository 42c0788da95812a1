/** Every message to the worker: who may send it, what it carries, and what comes back. */
import * as v from 'valibot';
import type { App } from '../apps/app.ts';
import type { SiteNote } from '../apps/lists/personal.ts';
import type { RowPage } from '../apps/lists/rows.ts';
import type { CardView } from '../cards/card.ts';
import type { Choices } from '../cards/release.ts';
import type { Note } from '../core/list-row.ts';
import type { ImportPreview, PendingSummary, RequestView } from './views.ts';

export type SenderKind = 'extension' | 'content';

interface Message<From, Payload, Reply> {
  from: From;
  payload: Payload;
  /** Only a type. */
  reply?: Reply;
}

function from<From extends SenderKind, Entries extends v.ObjectEntries>(
  sender: From,
  entries: Entries,
): { replies: <Reply = void>() => Message<From, v.StrictObjectSchema<Entries, undefined>, Reply> } {
  return { replies: () => ({ from: sender, payload: v.strictObject(entries) }) };
}

const id = v.pipe(v.string(), v.maxLength(200));
const claims = v.record(v.string(), v.string());
const draft = v.strictObject({ name: v.string(), color: v.pipe(v.string(), v.hexColor()), claims });
/** A file by its web address, or by a blob URL: a message could not carry a large one. */
const file = v.strictObject({
  name: v.string(),
  url: v.string(),
  codePage: v.optional(v.string()),
});
const row = v.strictObject({
  site: v.string(),
  phone: v.string(),
  note: v.string(),
  link: v.string(),
  color: v.string(),
});
const destinations = v.pipe(
  v.array(v.strictObject({ url: v.string(), domain: v.string(), phone: v.optional(v.string()) })),
  v.maxLength(2000),
);

export const messages = {
  'cards.list': from('extension', {}).replies<{ cards: CardView[]; damaged: number }>(),
  'cards.create': from('extension', { draft }).replies<string>(),
  'cards.edit': from('extension', { id, revision: v.number(), draft }).replies(),
  'cards.setRemoved': from('extension', { id, removed: v.boolean() }).replies(),

  /** With a host, only the apps that apply there. */
  'apps.list': from('extension', { host: v.optional(v.string()) }).replies<App[]>(),
  /** With a host, the switch for that site; without, the switch for everywhere. */
  'apps.switch': from('extension', { id, on: v.boolean(), host: v.optional(v.string()) }).replies(),
  'apps.setRemoved': from('extension', { id, removed: v.boolean() }).replies(),

  /** The notes from stored lists, and the ids of the services that are to be asked as well. */
  'notes.lookup': from('content', { destinations }).replies<{
    notes: Note[][];
    services: string[];
  }>(),
  'notes.askService': from('content', { id, destinations }).replies<Note[][]>(),
  'notes.isLayoutUnrecognised': from('extension', { tabId: v.number() }).replies<boolean>(),

  'lists.rows': from('extension', {
    id,
    query: v.string(),
    from: v.optional(v.string()),
  }).replies<RowPage>(),
  'lists.export': from('extension', { id, from: v.string() }).replies<{
    csv: string;
    next?: string;
  }>(),
  'lists.changeRow': from('extension', {
    id,
    remove: v.optional(row),
    add: v.optional(row),
  }).replies(),
  'lists.siteNote': from('extension', { host: v.string() }).replies<SiteNote>(),
  'lists.setSiteNote': from('extension', { host: v.string(), note: v.string() }).replies(),
  /** Runs as a job under the list's id. A failure shows in the list's status. */
  'lists.refresh': from('extension', { id }).replies(),
  'lists.addService': from('extension', { name: v.string(), url: v.string() }).replies(),

  'import.preview': from('extension', { job: id, file }).replies<ImportPreview>(),
  'import.contacts': from('extension', {
    job: id,
    file,
    chosen: v.array(v.number()),
  }).replies<number>(),
  'import.list': from('extension', {
    job: id,
    file,
    name: v.string(),
    replaces: v.optional(id),
    /** How often to fetch a list that comes from the web. */
    hours: v.picklist([1, 24, 168]),
  }).replies<number>(),
  'job.cancel': from('extension', { job: id }).replies(),

  /** Replies once the selector is open. The outcome follows as a `request.settled` event. */
  'request.open': from('content', {
    ticket: id,
    options: v.unknown(),
    gesture: v.boolean(),
  }).replies(),
  'request.withdraw': from('content', { ticket: id }).replies(),
  'request.list': from('extension', {}).replies<PendingSummary[]>(),
  'request.view': from('extension', { id }).replies<RequestView & Choices>(),
  'request.show': from('extension', { id }).replies(),
  /** `claims` are the values that the user saw and agreed to. */
  'request.send': from('extension', { id, cardId: id, claims }).replies(),
  'request.cancel': from('extension', { id }).replies(),

  'welcome.isOpen': from('extension', {}).replies<boolean>(),
  'welcome.dismiss': from('extension', {}).replies(),
};

type Messages = typeof messages;
export type MessageName = keyof Messages;
export type SenderOf<Name extends MessageName> = Messages[Name]['from'];
export type PayloadOf<Name extends MessageName> = v.InferOutput<Messages[Name]['payload']>;
export type ReplyOf<Name extends MessageName> =
  Messages[Name] extends Message<unknown, unknown, infer Reply> ? Reply : never;
export type NameFrom<From extends SenderKind> = {
  [Name in MessageName]: From extends SenderOf<Name> ? Name : never;
}[MessageName];
