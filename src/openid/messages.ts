import { opening, type Progress } from '../cards/asking-messages.ts';
import type { CardView } from '../cards/card.ts';
import { from, id } from '../platform/messages/define.ts';
import type { OfferPreview } from './issuance.ts';
import * as v from 'valibot';

export interface OfferedPreview extends OfferPreview {
  kind: 'offer';
  id: string;
}

export const offerMessages = {
  /** Keeps a pasted offer of a card until the browser closes, and gives its id. */
  'offer.keep': from('extension', { text: v.string() }).replies<string>(),
  'offer.preview': from('extension', { id }).replies<OfferedPreview>(),
  'offer.accept': from('extension', { id, txCode: v.string(), clientId: v.string() }).replies<
    CardView[]
  >(),
};

export const verifierMessages = {
  'request.openDigital': from('content', { ...opening, options: v.unknown() }).replies<Progress>(),
  'request.openLink': from('content', {
    ...opening,
    link: v.pipe(v.string(), v.maxLength(1_000_000)),
  }).replies<Progress>(),
  'selector.present': from('extension', {
    id,
    picks: v.array(v.strictObject({ queryId: v.string(), cardId: id })),
  }).replies(),
};

type Rows = typeof offerMessages & typeof verifierMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}

declare module '../platform/messages/files.ts' {
  interface Previews {
    offer: OfferedPreview;
  }
}
