/** Deleting only marks a record, so that it can be undone. Marked records are erased later. */
export interface Removable {
  removedAt?: number;
}

const UNDO_MILLISECONDS = 10 * 60_000;

export function isPresent({ removedAt }: Removable): boolean {
  return removedAt === undefined;
}

export function isPastUndo({ removedAt }: Removable, now: number): boolean {
  return removedAt !== undefined && now - removedAt >= UNDO_MILLISECONDS;
}
