/** Deleting only marks a record, which then waits in Recently deleted until it is erased. */
export interface Removable {
  removedAt?: number;
}

export const KEPT_DAYS = 30;
const DAY = 86_400_000;

export function isPresent({ removedAt }: Removable): boolean {
  return removedAt === undefined;
}

/**
 * A deletion that seems more than a year away tells of a clock that was or is wrong, such as one
 * that was reset. Erasing cannot be undone, so its days start again.
 */
export function isMisdated({ removedAt }: Removable, now: number): boolean {
  return removedAt !== undefined && Math.abs(now - removedAt) > 365 * DAY;
}

/** Counts a day that has begun, so 0 means that the time is over. */
export function daysLeft({ removedAt }: Removable, now: number): number {
  if (removedAt === undefined || isMisdated({ removedAt }, now)) return KEPT_DAYS;
  return Math.min(KEPT_DAYS, Math.max(0, KEPT_DAYS - Math.floor((now - removedAt) / DAY)));
}
