import type { Field } from '../field.ts';
import type { Judgement } from '../purposes.ts';
import type { Evidence } from './evidence.ts';
import type { Sense } from './read.ts';

/** A field while its form is being judged. Each rule may change `sense` or settle `purpose`. */
export interface Slot extends Evidence, Judgement {
  field: Field;
}

export function is(slot: Slot | undefined, ...senses: (Sense | undefined)[]): boolean {
  return slot !== undefined && senses.includes(slot.sense);
}

/** The others within `reach` places of `slots[at]`, nearest first. */
export function around(slots: Slot[], at: number, reach: number): Slot[] {
  return Array.from({ length: reach }, (_, step) => [slots[at + step + 1], slots[at - step - 1]])
    .flat()
    .filter((slot) => slot !== undefined);
}

export function scoreOf({ scores }: Slot, ...senses: Sense[]): number {
  return senses.reduce((sum, sense) => sum + (scores.get(sense) ?? 0), 0);
}

/** A text box that nothing says anything about. */
export function isBare(slot: Slot | undefined): boolean {
  if (!slot || slot.purpose === 'secret' || slot.sense) return false;
  return ['text', 'tel', 'number'].includes(slot.field.type);
}
