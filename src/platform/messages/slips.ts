/** What saves the user from a slip: Recently deleted, and the drafts of forms. */
import * as v from 'valibot';
import { from, id } from './define.ts';

export interface DeletedItem {
  id: string;
  /** What it is, such as "Card". */
  label: string;
  /** A sentence on what goes with it when it is erased. */
  loss: string;
  name: string;
  removedAt: number;
  daysLeft: number;
}

export interface DeletedView {
  /** The latest first. */
  items: DeletedItem[];
  /** If so, the cards are left out. */
  locked: boolean;
}

export const draftPages = ['popup', 'manager', 'selector'] as const;
export type DraftPage = (typeof draftPages)[number];

const draft = {
  /** Names the form. It holds the id of the card, list or app that the draft belongs to. */
  key: v.string(),
  /** Absent once the draft has ended. */
  json: v.optional(v.string()),
  /**
   * `sealed` is in the vault. `open` is also at hand while that is locked, for what is saved
   * outside it anyway. `memory` never reaches the disk.
   */
  keep: v.picklist(['sealed', 'open', 'memory']),
};
export type StoredDraft = v.InferOutput<v.StrictObjectSchema<typeof draft, undefined>>;

const page = v.picklist(draftPages);

export const slipMessages = {
  'deleted.list': from('extension', {}).replies<DeletedView>(),
  'deleted.restore': from('extension', { id }).replies(),
  /** Erases those of them that are deleted, with all that belongs to them. */
  'deleted.erase': from('extension', { ids: v.array(id) }).replies(),

  'drafts.list': from('extension', { page }).replies<{ drafts: StoredDraft[]; locked: boolean }>(),
  'drafts.set': from('extension', { page, draft: v.strictObject(draft) }).replies(),
};
