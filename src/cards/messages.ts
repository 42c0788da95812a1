/** The rows of the table of messages for release policies and history. */
import * as v from 'valibot';
import type { ReleasePolicy } from './entry.ts';
import type { SiteHolding } from './sites.ts';
import { from, id } from '../platform/messages/define.ts';

export interface SharingView {
  policy: ReleasePolicy;
  accessList: string[];
  holdings: SiteHolding[];
}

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
