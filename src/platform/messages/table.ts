/** Every message to the worker: who may send it, what it carries, and what comes back. */
import * as v from 'valibot';
import type { App } from '../../apps/app.ts';
import type { SiteNote } from '../../lists/personal.ts';
import type { RowPage } from '../../lists/rows.ts';
import type { CardView } from '../../cards/card.ts';
import type { Note } from '../../core/list-row.ts';
import type { WalletView } from './views.ts';
import { claims, destination, from, id, type Message, type SenderKind } from './define.ts';
import { oauthMessages } from '../../apps/oauth/messages.ts';
import { requestMessages } from '../../cards/request-messages.ts';
import { rulesetMessages } from '../../krl/messages.ts';
import { appMessages, scriptMessages } from '../../apps/messages.ts';
import { infoCardMessages } from '../../infocard/messages.ts';
import { serverMessages } from '../../carddav/messages.ts';
import { fileMessages } from './files.ts';
import { sharingMessages } from '../../cards/messages.ts';
import { slipMessages } from './slips.ts';
import { vaultMessages } from './vault.ts';

const draft = v.strictObject({
  name: v.string(),
  color: v.pipe(v.string(), v.hexColor()),
  image: v.optional(v.string()),
  expiresAt: v.optional(v.pipe(v.number(), v.minValue(0))),
  claims,
});
const row = v.strictObject({
  site: v.string(),
  phone: v.string(),
  note: v.string(),
  link: v.string(),
  color: v.string(),
});
const destinations = v.pipe(v.array(destination), v.maxLength(2000));

export const messages = {
  'cards.list': from('extension', { query: v.string(), most: v.number() }).replies<WalletView>(),
  'cards.get': from('extension', { id }).replies<CardView>(),
  'cards.create': from('extension', { draft }).replies<string>(),
  'cards.edit': from('extension', { id, revision: v.number(), draft }).replies(),
  'cards.duplicate': from('extension', { id }).replies(),
  /** A fault in reaching the issuer shows in the card's details. */
  'cards.refresh': from('extension', { id }).replies(),
  'cards.setRemoved': from('extension', { id, removed: v.boolean() }).replies(),

  /** With a host, only the apps that apply there. */
  'apps.list': from('extension', { host: v.optional(v.string()) }).replies<App[]>(),
  /** With a host, the switch for that site; without, the switch for everywhere. */
  'apps.switch': from('extension', { id, on: v.boolean(), host: v.optional(v.string()) }).replies(),
  /** Takes a site off the app's `disabledSites`, or else off its `enabledSites`. */
  'apps.forgetSite': from('extension', { id, site: v.string() }).replies(),
  'apps.setRemoved': from('extension', { id, removed: v.boolean() }).replies(),

  ...scriptMessages,
  ...appMessages,
  ...rulesetMessages,
  ...oauthMessages,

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

  ...sharingMessages,
  ...slipMessages,
  ...vaultMessages,
  ...fileMessages,
  ...requestMessages,
  ...infoCardMessages,
  ...serverMessages,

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
