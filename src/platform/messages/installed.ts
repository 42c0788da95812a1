/** The rows of the table of messages that are the same for lists and apps. */
import type { App } from '../installed.ts';
import { from, id } from './define.ts';
import * as v from 'valibot';

export const installedMessages = {
  /** With a host, only the apps that apply there. */
  'apps.list': from('extension', { host: v.optional(v.string()) }).replies<App[]>(),
  /** With a host, the switch for that site; without, the switch for everywhere. */
  'apps.switch': from('extension', { id, on: v.boolean(), host: v.optional(v.string()) }).replies(),
  /** Takes a site off the app's `disabledSites`, or else off its `enabledSites`. */
  'apps.forgetSite': from('extension', { id, site: v.string() }).replies(),
  'apps.setRemoved': from('extension', { id, removed: v.boolean() }).replies(),
};
