/** The rows of the table of messages for asking for a card, and for answering. */
import * as v from 'valibot';
import type { Released } from '../cards/release.ts';
import { claims, from, id } from './define.ts';
import type { RequestsView, SelectorView } from './views.ts';

/** With no outcome in the reply, the request is open, and its outcome will be a `request.settled` event. */
type Opened = Released | undefined;

const opening = { ticket: id, gesture: v.boolean() };

export const requestMessages = {
  'request.open': from('content', { ...opening, options: v.unknown() }).replies<Opened>(),
  'request.openDigital': from('content', {
    ...opening,
    requests: v.unknown(),
    /** By the frame's permissions policy. */
    permitted: v.boolean(),
  }).replies<Opened>(),
  'request.openLink': from('content', {
    ...opening,
    link: v.pipe(v.string(), v.maxLength(1_000_000)),
  }).replies<Opened>(),
  /** For an Information Card element: its parameters, as names and values. */
  'request.openForm': from('content', {
    ...opening,
    parameters: v.array(v.tuple([v.string(), v.string()])),
  }).replies<Opened>(),
  'request.startFill': from('extension', { tabId: v.number() }).replies(),
  /** For each field of a form, the claims that fit it, best first. */
  'request.openFill': from('content', {
    ticket: id,
    wanted: v.array(v.array(v.string())),
  }).replies<Opened>(),
  'request.withdraw': from('content', { ticket: id }).replies(),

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
