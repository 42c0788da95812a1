/** The rows of the table of messages for Information Cards: their forms, files and token services. */
import * as v from 'valibot';
import { opening, type Progress } from '../cards/asking-messages.ts';
import type { ClaimsAsking } from '../cards/asking.ts';
import type { Choices } from '../cards/choices.ts';
import { file, from, id } from '../platform/messages/define.ts';
import type { SignIn } from './credentials.ts';
import type { InfoCardFindings, InfoCardsSaved } from './import.ts';
import type { Retrieved } from './retrieve.ts';

export type DisplayToken = Pick<Retrieved, 'display' | 'encryptedBy'>;

export interface InfoCardPreview {
  kind: 'infocard';
  /** Absent for a file that needs a password. */
  findings?: InfoCardFindings;
}

export const formMessages = {
  /** For an Information Card element: its own tag, and those within it. */
  'request.openForm': from('content', {
    ...opening,
    tags: v.array(v.tuple([v.string(), v.array(v.tuple([v.string(), v.string()]))])),
  }).replies<Progress>(),
};

export const infoCardFileMessages = {
  /** For a .crd or .crds file. */
  'import.infocards': from('extension', {
    job: id,
    file,
    password: v.string(),
  }).replies<InfoCardsSaved>(),
  'import.previewInfocards': from('extension', {
    job: id,
    file,
    password: v.string(),
  }).replies<InfoCardFindings>(),
  /** Makes a .crds file of one card or of all that it can hold, and gives the handle to read it by. */
  'export.crds': from('extension', {
    cardId: v.optional(id),
    passphrase: v.string(),
  }).replies<string>(),
};

export const infoCardMessages = {
  'infocard.signIn': from('extension', { cardId: id }).replies<SignIn>(),
  /** With a request, the token waits with it to be sent. Without, it is thrown away. */
  'infocard.retrieve': from('extension', {
    cardId: id,
    request: v.optional(v.strictObject({ id, claims: v.array(v.string()) })),
    username: v.string(),
    password: v.string(),
  }).replies<DisplayToken>(),
};

type Rows = typeof formMessages & typeof infoCardFileMessages & typeof infoCardMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}

declare module '../platform/messages/files.ts' {
  interface Previews {
    infocard: InfoCardPreview;
  }
}

declare module '../cards/channels.ts' {
  interface Channels {
    /** An Information Card element in a form. */
    infocard: Terms<'infocard', ClaimsAsking, Choices>;
  }
}
