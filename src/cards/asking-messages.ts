/** The rows of the table of messages for asking for a card, and for answering. */
import * as v from 'valibot';
import { claims, from, id } from '../platform/messages/define.ts';
import type { SelectorView } from './channels.ts';
import type { Released } from './release.ts';

/** While it is "open", the page keeps asking with `request.outcome`. Nothing means a refusal. */
export type Progress = Released | 'open' | undefined;

export interface RequestsView {
  pending: { id: string; origin: string }[];
  /** The origins that were sent a card without asking, since the user last looked. */
  sentTo: string[];
}

/** What every message that opens a request has. */
export const opening = { ticket: id, gesture: v.boolean() };

export const requestMessages = {
  'request.open': from('content', { ...opening, options: v.unknown() }).replies<Progress>(),
  'request.outcome': from('content', { ticket: id }).replies<Progress>(),
  /** The page has its outcome, or no longer wants one. */
  'request.close': from('content', { ticket: id }).replies(),
};

export const selectorMessages = {
  'selector.view': from('extension', { id, query: v.string() }).replies<SelectorView>(),
  /** `claims` are the values that the user saw and agreed to. */
  'selector.send': from('extension', { id, cardId: id, claims }).replies(),
  /** Hands the request on to the browser, for another wallet to answer. */
  'selector.pass': from('extension', { id }).replies(),
  'selector.cancel': from('extension', { id }).replies(),
};

export const pendingMessages = {
  'pending.list': from('extension', {}).replies<RequestsView>(),
  'pending.markSeen': from('extension', {}).replies(),
  'pending.show': from('extension', { id }).replies(),
};

type Rows = typeof requestMessages & typeof selectorMessages & typeof pendingMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}
