/** What a page must meet before it may ask, and who it is. */
import { CardcaseError } from '../../core/errors.ts';
import { isSecure, webUrl } from '../../core/urls.ts';
import type { ContentSender } from '../../platform/worker/sender.ts';
import type { Site } from '../asking.ts';
import { embedderOf } from './asking-frame.ts';

export function refuseAsking(message: string): never {
  throw new CardcaseError('not-allowed', message);
}

export function checkSecure({ origin, topOrigin }: ContentSender): void {
  const secure = [webUrl(origin), webUrl(topOrigin)].every((url) => url && isSecure(url));
  if (!secure) refuseAsking('Asking for a card needs a secure context (https).');
}

export function checkMayAsk({ origin }: ContentSender, gesture: boolean): void {
  if (!webUrl(origin)) refuseAsking('A sandboxed frame cannot ask for a card.');
  if (!gesture) refuseAsking('Asking for a card needs a user gesture, such as a click.');
}

export async function siteOf(sender: ContentSender): Promise<Site> {
  const { origin, page, isPrivate } = sender;
  return { origin, page, isPrivate, embeddedIn: await embedderOf(sender) };
}
