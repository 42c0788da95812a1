/**
 * What a search page needs only for some lists: actions, rules, phone numbers and a service's HTML.
 * It is a script of its own, which the worker registers while such a list is on.
 */
import type { sanitize } from '../../../search/page/sanitize.ts';
import type { MoreRows } from '../../match.ts';
import type { Act } from './acting.ts';

export interface Extras extends MoreRows {
  act: Act;
  sanitize: typeof sanitize;
}

export interface WithExtras {
  cardcaseExtras?: Extras;
}

export function loadedExtras(): Extras | undefined {
  return (globalThis as WithExtras).cardcaseExtras;
}
