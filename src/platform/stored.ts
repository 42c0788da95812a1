/** What a feature keeps besides cards, as a backup sees it. `entry/` has the table. */
import { CardcaseError } from '../core/errors.ts';
import type { Job } from '../core/job.ts';
import type { Alongside } from './vault.ts';
import * as v from 'valibot';

export type Effect = 'new' | 'updated' | 'kept';

/** By collection, what a restore changes in it. Each feature adds its own. */
export interface StoredChanges {
  /** The lock time in minutes, unless it stays. */
  idleMinutes: number | undefined;
}

export interface Restoring {
  /** Absent in a preview. */
  job?: Job;
  /** What the user has switched on or off in the review, by place in the file. */
  switches: Record<string, boolean>;
  /** Of a card that is here or arrives. */
  cardName: (id?: string) => string | undefined;
}

/** A collection as it has been read from a backup. */
export interface Saved<Changes> {
  /** Why it may not be restored unseen, if so. */
  needsReview?: string;
  /** Gets each line that follows the index. */
  addLine?: (line: unknown) => void;
  /** Changes nothing: the writes go into the one transaction of the restore. */
  plan: (restoring: Restoring) => Promise<{ changes: Changes; writes: Alongside[] }>;
}

export interface StoredCollection<Changes> {
  /** Its name in a backup's index. */
  member: string;
  /** What to call it, such as "pinned certificates". */
  label: string;
  /** `lines` are for what is too large for the index. */
  save: () => Promise<{ value: unknown; lines?: AsyncIterable<unknown> }>;
  /** Throws if its member of the index is damaged. */
  read: (index: unknown) => Saved<Changes>;
  /** Runs a restore, for a collection that must prepare for its writes. */
  around?: <Value>(restore: () => Promise<Value>) => Promise<Value>;
  restored?: (changes: Changes) => Promise<void>;
}

export type Collections = { [Name in keyof StoredChanges]: StoredCollection<StoredChanges[Name]> };

export function parseSaved<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new CardcaseError(
    'damaged',
    `This file is damaged at ${v.getDotPath(parsed.issues[0]) ?? 'its start'}.`,
  );
}
