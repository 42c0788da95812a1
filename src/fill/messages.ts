import type { ClaimsAsking } from '../cards/asking.ts';
import type { Choices } from '../cards/choices.ts';
import { from, id } from '../platform/messages/define.ts';
import * as v from 'valibot';
import type { Progress } from '../cards/asking-messages.ts';

export const fillMessages = {
  'request.startFill': from('extension', { tabId: v.number() }).replies(),
  /** For each field of a form, the claims that fit it, best first. */
  'request.openFill': from('content', {
    ticket: id,
    wanted: v.array(v.array(v.string())),
  }).replies<Progress>(),
};

type Rows = typeof fillMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}

declare module '../cards/channels.ts' {
  interface Channels {
    fill: Terms<'fill', ClaimsAsking, Choices>;
  }
}
