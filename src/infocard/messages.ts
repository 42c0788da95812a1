/** The rows of the table of messages for token services and sites' certificates. */
import * as v from 'valibot';
import type { SignIn } from './credentials.ts';
import type { Retrieved } from './retrieve.ts';
import { from, id } from '../platform/messages/define.ts';

export type DisplayToken = Pick<Retrieved, 'display' | 'encryptedBy'>;

export interface PinView {
  origin: string;
  name: string;
  notAfter: number;
}

export const infoCardMessages = {
  'infocard.signIn': from('extension', { cardId: id }).replies<SignIn>(),
  /** With a request, the token waits with it to be sent. Without, it is thrown away. */
  'infocard.retrieve': from('extension', {
    cardId: id,
    request: v.optional(v.strictObject({ id, claims: v.array(v.string()) })),
    username: v.string(),
    password: v.string(),
  }).replies<DisplayToken>(),
  'infocard.pins': from('extension', {}).replies<PinView[]>(),
  /** With no certificate, the site's pin is removed. */
  'infocard.pin': from('extension', {
    site: v.string(),
    certificate: v.optional(v.string()),
  }).replies(),
};
