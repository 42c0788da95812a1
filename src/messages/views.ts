/** Replies that are put together for one screen. */
import type { App } from '../apps/app.ts';
import type { ListPreview } from '../apps/lists/load.ts';
import type { Asking } from '../cards/release.ts';
import type { Contact } from '../formats/vcard/read.ts';

export interface ContactsPreview {
  kind: 'vcard';
  /** `known` marks a contact that is already a card, value for value. */
  contacts: (Contact & { known: boolean })[];
  codePage?: string;
}

export interface ListFilePreview extends ListPreview {
  kind: 'list';
  name: string;
  /** The list that was imported from a file of the same name, or from the same address. */
  earlier?: App;
}

export type ImportPreview = ContactsPreview | ListFilePreview;

export interface PendingSummary {
  id: string;
  origin: string;
}

export interface RequestView extends Asking {
  /** The origin in the address bar, if the request is from a frame of another origin. */
  embeddedIn?: string;
}
