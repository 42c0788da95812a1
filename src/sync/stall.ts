/** The little that is known of sync while the vault is locked, and whether the user should be told. */
import { ago, count } from '../core/words.ts';

export interface SyncSummary {
  /** When it was turned on. */
  since: number;
  succeededAt?: number;
  isFailing: boolean;
  /** How many things wait for the user's answer. */
  questions: number;
  /** No run starts by itself before this time. */
  restsUntil?: number;
}

declare module '../platform/settings.ts' {
  interface Settings {
    /** Absent while sync is off. */
    sync?: SyncSummary;
  }
}

export interface SyncNotice {
  text: string;
  isStall: boolean;
}

const STALE_MILLISECONDS = 86_400_000;

export function noticeOf(
  summary: SyncSummary,
  now: number,
  locked: boolean,
): SyncNotice | undefined {
  const { since, succeededAt, isFailing, questions } = summary;
  // A time far ahead tells of a clock that was wrong, and must not hide a stall for good.
  if (isFailing || Math.abs(now - (succeededAt ?? since)) > STALE_MILLISECONDS) {
    const why =
      locked && !isFailing ? 'Sync has stalled while your cards are locked.' : 'Sync has stalled.';
    const last =
      succeededAt === undefined
        ? 'It has not worked yet.'
        : `It last worked ${ago(succeededAt, now)}.`;
    return { text: `${why} ${last}`, isStall: true };
  }
  if (questions === 0) return undefined;
  return { text: `Sync has ${count(questions, 'change')} for you to review.`, isStall: false };
}
