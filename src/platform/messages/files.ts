/** The rows of the table of messages for importing and exporting. */
import * as v from 'valibot';
import type { RestoreChanges } from '../../sync/restore.ts';
import type { CardView } from '../../cards/card.ts';
import type { InfoCardFindings, InfoCardsSaved } from '../../infocard/import.ts';
import { file, from, id } from './define.ts';
import type { ImportPreview } from './views.ts';

export const fileMessages = {
  /** Makes a card file, or with no card a backup, and gives the handle to read it by. */
  'export.seal': from('extension', {
    cardId: v.optional(id),
    passphrase: v.string(),
  }).replies<string>(),
  /** The same for a .crds file, which holds personal cards and managed Information Cards. */
  'export.crds': from('extension', {
    cardId: v.optional(id),
    passphrase: v.string(),
  }).replies<string>(),
  /** `data` is in base64. */
  'export.read': from('extension', { handle: id, piece: v.number() }).replies<{
    data: string;
    last: boolean;
  }>(),
  'export.vcard': from('extension', { id }).replies<string>(),
  'export.remindLater': from('extension', {}).replies(),

  'import.preview': from('extension', { job: id, file }).replies<ImportPreview>(),
  'import.contacts': from('extension', {
    job: id,
    file,
    chosen: v.array(v.number()),
  }).replies<number>(),
  'import.list': from('extension', {
    job: id,
    file,
    name: v.string(),
    replaces: v.optional(id),
    /** How often to fetch a list that comes from the web. */
    hours: v.picklist([1, 24, 168]),
  }).replies<number>(),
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
  'import.previewSealed': from('extension', {
    job: id,
    file,
    passphrase: v.string(),
  }).replies<RestoreChanges>(),
  'import.sealed': from('extension', {
    job: id,
    file,
    passphrase: v.string(),
    /** Required for a file that holds apps. */
    review: v.optional(
      v.object({ fingerprint: v.string(), switches: v.record(v.string(), v.boolean()) }),
    ),
  }).replies<RestoreChanges>(),
  /** Keeps a pasted offer of a card until the browser closes, and gives its id. */
  'offer.keep': from('extension', { text: v.string() }).replies<string>(),
  'offer.preview': from('extension', { id }).replies<ImportPreview>(),
  'offer.accept': from('extension', { id, txCode: v.string(), clientId: v.string() }).replies<
    CardView[]
  >(),
  'job.cancel': from('extension', { job: id }).replies(),
};
