/** The rows of the table of messages for cards, their files, their policies and their history. */
import * as v from 'valibot';
import { claims, from, id } from '../platform/messages/define.ts';
import type { CardView } from './card.ts';
import type { ReleasePolicy } from './entry.ts';
import type { SiteHolding } from './sites.ts';

export interface WalletView {
  /** The first of those found. */
  cards: CardView[];
  foundCount: number;
  cardCount: number;
  damaged: number;
  hasPassphrase: boolean;
}

export interface PinView {
  origin: string;
  name: string;
  notAfter: number;
}

export interface SharingView {
  policy: ReleasePolicy;
  accessList: string[];
  holdings: SiteHolding[];
}

const draft = v.strictObject({
  name: v.string(),
  color: v.pipe(v.string(), v.hexColor()),
  image: v.optional(v.string()),
  expiresAt: v.optional(v.pipe(v.number(), v.minValue(0))),
  claims,
});

export const cardMessages = {
  'cards.list': from('extension', { query: v.string(), most: v.number() }).replies<WalletView>(),
  'cards.get': from('extension', { id }).replies<CardView>(),
  'cards.create': from('extension', { draft }).replies<string>(),
  'cards.edit': from('extension', { id, revision: v.number(), draft }).replies(),
  'cards.duplicate': from('extension', { id }).replies(),
  /** A fault in reaching the issuer shows in the card's details. */
  'cards.refresh': from('extension', { id }).replies(),
  'cards.setRemoved': from('extension', { id, removed: v.boolean() }).replies(),
};

export const exportMessages = {
  'export.vcard': from('extension', { id }).replies<string>(),
};

export const pinMessages = {
  'pins.list': from('extension', {}).replies<PinView[]>(),
  /** With no certificate, the site's pin is removed. */
  'pins.set': from('extension', {
    site: v.string(),
    certificate: v.optional(v.string()),
  }).replies(),
};

export const sharingMessages = {
  'sharing.get': from('extension', { id }).replies<SharingView>(),
  'sharing.set': from('extension', {
    id,
    policy: v.picklist(['EveryTime', 'FirstTime', 'Never']),
    accessList: v.array(v.string()),
  }).replies(),
  'sharing.sites': from('extension', {}).replies<SiteHolding[]>(),
  'sharing.revoke': from('extension', { origin: v.pipe(v.string(), v.url()) }).replies(),
  /** Of one card, or with no id of all. */
  'sharing.clearHistory': from('extension', { id: v.optional(id) }).replies(),
};

type Rows = typeof cardMessages &
  typeof exportMessages &
  typeof pinMessages &
  typeof sharingMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}
