/** The rows of the table that concern apps' OAuth accounts. None carries a token. */
import * as v from 'valibot';
import type { AccountStatus } from './oauth/accounts.ts';
import { from, id } from '../platform/messages/define.ts';

export const oauthMessages = {
  'oauth.authorized': from('app', { name: id }).replies<boolean>(),
  'oauth.authorize': from('app', {
    name: id,
    scope: v.optional(v.pipe(v.array(id), v.maxLength(100))),
  }).replies(),

  'accounts.list': from('extension', { id }).replies<{
    accounts: AccountStatus[];
    redirectUri: string;
  }>(),
  'accounts.authorize': from('extension', { id, name: id }).replies(),
  /** Gives why the provider was not told, if it was not. */
  'accounts.revoke': from('extension', { id, name: id }).replies<string | undefined>(),
  'accounts.setBase': from('extension', { id, name: id, baseURL: v.string() }).replies(),
};

type Rows = typeof oauthMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}
