/** How the changes that a file makes are put into words, the same before it is imported and after. */
import type { VNode } from 'preact';
import { count, listOf } from '../../../core/words.ts';
import type { Effect, StoredChanges } from '../../stored.ts';

export const ALL_HERE = 'Everything in this file is here already.';

export const effects: Record<Effect, string> = {
  new: 'Will be added',
  updated: 'Will be updated',
  kept: 'Already here',
};

export interface Item {
  name: string;
  about: string;
  effect: Effect;
}

/** What the user switches on or off in a review, by place in the file. */
export interface Switches {
  switches: Record<string, boolean>;
  onSwitch: (index: number | string, on: boolean) => void;
}

export interface ChangeView<Changes> {
  items: (changes: Changes) => Item[];
  /** Such as "2 lists". */
  amount: (changed: number) => string;
  /** A sentence for the report. */
  remark?: (changes: Changes) => string | false;
  /** What must be seen besides the items. */
  review?: (changes: Changes, switches: Switches) => VNode;
}

/** By stored collection. `entry/` has the table. */
export type ChangeViews = {
  [Name in keyof StoredChanges]: ChangeView<NonNullable<StoredChanges[Name]>>;
};

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function labelled(label: string, items: string[]): string | false {
  return items.length > 0 && `${label} ${listOf(items)}.`;
}

function aboutLockTime(minutes: number): string {
  if (minutes === 0) return 'Cards lock only when the browser closes.';
  const time = minutes < 60 ? count(minutes, 'minute') : count(minutes / 60, 'hour');
  return `Cards lock after ${time} without use.`;
}

export const lockTimeChanges: ChangeViews['idleMinutes'] = {
  items: (minutes) => [{ name: 'Lock time', effect: 'updated', about: aboutLockTime(minutes) }],
  amount: () => 'the lock time',
};
