/** The rows of the table of messages for importing and exporting. */
import * as v from 'valibot';
import { file, from, id } from './define.ts';

export type FileRef = v.InferOutput<typeof file>;

/** What the user sees of a file before importing it, by its `kind`. Each feature adds its own. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- The features fill it.
export interface Previews {}

export type ImportPreview = Previews[keyof Previews];

export const fileMessages = {
  /** `data` is in base64. */
  'export.read': from('extension', { handle: id, piece: v.number() }).replies<{
    data: string;
    last: boolean;
  }>(),

  'import.preview': from('extension', { job: id, file }).replies<ImportPreview>(),
  'job.cancel': from('extension', { job: id }).replies(),
};
