/** The rows of the table of messages for asking for a card, and for answering. */
import * as v from 'valibot';
import type { Released } from './release.ts';
import { claims, from, id } from '../platform/messages/define.ts';
import type { RequestsView, SelectorView } from '../platform/messages/views.ts';

/** While it is "open", the page keeps asking with `request.outcome`. Nothing means a refusal. */
export type Progress = Released | 'open' | undefined;

const opening = { ticket: id, gesture: v.boolean() };

export const requestMessages = {
  'request.open': from('content', { ...opening, options: v.unknown() }).replies<Progress>(),
  'request.openDigital': from('content', { ...opening, options: v.unknown() }).replies<Progress>(),
  'request.openLink': from('content', {
    ...opening,
    link: v.pipe(v.string(), v.maxLength(1_000_000)),
  }).replies<Progress>(),
  /** For an Information Card element: its own tag, and those within it. */
  'request.openForm': from('content', {
    ...opening,
    tags: v.array(v.tuple([v.string(), v.array(v.tuple([v.string(), v.string()]))])),
  }).replies<Progress>(),
  'request.startFill': from('extension', { tabId: v.number() }).replies(),
  /** For each field of a form, the claims that fit it, best first. */
  'request.openFill': from('content', {
    ticket: id,
    wanted: v.array(v.array(v.string())),
  }).replies<Progress>(),
  'request.outcome': from('content', { ticket: id }).replies<Progress>(),
  /** The page has its outcome, or no longer wants one. */
  'request.close': from('content', { ticket: id }).replies(),

  'selector.view': from('extension', { id, query: v.string() }).replies<SelectorView>(),
  /** `claims` are the values that the user saw and agreed to. */
  'selector.send': from('extension', { id, cardId: id, claims }).replies(),
  'selector.present': from('extension', {
    id,
    picks: v.array(v.strictObject({ queryId: v.string(), cardId: id })),
  }).replies(),
  /** Hands the request on to the browser, for another wallet to answer. */
  'selector.pass': from('extension', { id }).replies(),
  'selector.cancel': from('extension', { id }).replies(),

  'pending.list': from('extension', {}).replies<RequestsView>(),
  'pending.markSeen': from('extension', {}).replies(),
  'pending.show': from('extension', { id }).replies(),
};
