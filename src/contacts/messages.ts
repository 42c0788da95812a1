/** The rows of the table of messages for bringing contacts in. */
import * as v from 'valibot';
import { file, from, id } from '../platform/messages/define.ts';

export interface ContactRow {
  name: string;
  /** As they are shown. */
  values: string[];
  hasPhoto: boolean;
  /** What the file has of this person that the card will not. */
  leftOut: string[];
  /** It is a card already, value for value. */
  known: boolean;
}

export interface ContactsPreview {
  kind: 'contacts';
  contacts: ContactRow[];
  /** What else the file holds, such as "12 logins". */
  leftOut: string[];
  codePage?: string;
}

export const contactMessages = {
  'import.contacts': from('extension', {
    job: id,
    file,
    chosen: v.array(v.number()),
    dateOrder: v.optional(v.picklist(['day-first', 'month-first'])),
  }).replies<{ made: number; lostPhotos: number }>(),
};

type Rows = typeof contactMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}

declare module '../platform/messages/files.ts' {
  interface Previews {
    contacts: ContactsPreview;
  }
}
