/** What this device knows of one synced thing: its registers, and how its own copy differs from them. */
import type { Asked, SyncedKind } from '../../platform/synced.ts';
import { fromText, toText, valuesOf, type Register } from './register.ts';

/** The field that says whether the thing is there. Of states set at once, the first of these holds. */
export const STATE = '#state';
export const [PRESENT, ERASED, DELETED] = ['"present"', '"erased"', '"deleted"'];
/** Changed by a device that has forgotten the thing's fields, to have the others send them again. */
export const WANTED = '#wanted';

export interface Cell {
  register: Register;
  /** Set if this device's files hold the register: the counter of the first that has it as it is. */
  sendAt?: number;
  /** What the copy here had when last read, if that is not the merged value. `null` for nothing. */
  here?: string | null;
}

export interface Waiting extends Asked {
  /** Ties the user's answer to what was shown. */
  digest: string;
  /** Set if it is one of many that another device has deleted. */
  isDeletion?: boolean;
  answer?: 'yes' | 'no';
}

export interface Item {
  kind: string;
  key: string;
  name: string;
  cells: Map<string, Cell>;
  /** The copy on this device, as last read. */
  own?: { id: string; stamp?: string };
  /** Set once it has been erased and its fields forgotten. */
  isHollow?: boolean;
  waiting?: Waiting;
  /** Why it could not be taken in. */
  problem?: string;
}

/** Fields with their values as JSON text. */
export type Texts = Map<string, string>;

/** Absent for a kind that only a later version knows. */
export type Rules = Pick<SyncedKind<unknown>, 'combine' | 'describe'> | undefined;

export function idOf({ kind, key }: Pick<Item, 'kind' | 'key'>): string {
  return `${kind} ${key}`;
}

function combined(rules: Rules, field: string, values: string[]): string | undefined {
  if (field === STATE) return [PRESENT, ERASED, DELETED].find((state) => values.includes(state));
  const value = values.length > 1 ? rules?.combine?.(field, values.map(fromText)) : undefined;
  return value === undefined ? undefined : toText(value);
}

export function mergedValue(rules: Rules, field: string, register: Register): string | undefined {
  if (register.length < 2) return register[0]?.value;
  const values = valuesOf(register);
  return combined(rules, field, values) ?? values[0];
}

/** The values that have lost a conflict, as far as they are worth showing. */
export function losersOf(rules: Rules, field: string, register: Register): string[] {
  if (field.startsWith('#') || (register.length < 2 && !register[0]?.lost)) return [];
  const values = valuesOf(register);
  const rivals = combined(rules, field, values) === undefined ? values : [];
  const winner = mergedValue(rules, field, register);
  return [...new Set([...rivals, ...register.flatMap(({ lost = [] }) => lost)])].filter(
    (value) => value !== winner && rules?.describe(field, fromText(value)) !== undefined,
  );
}

export function stateOf(item: Pick<Item, 'cells'>): string | undefined {
  return mergedValue(undefined, STATE, item.cells.get(STATE)?.register ?? []);
}

function textsOf(
  { cells }: Item,
  valueOf: (field: string, cell: Cell) => string | null | undefined,
): Texts {
  const texts: Texts = new Map();
  for (const [field, cell] of cells) {
    const value = field === WANTED ? undefined : valueOf(field, cell);
    if (typeof value === 'string') texts.set(field, value);
  }
  return texts;
}

export function mergedTexts(rules: Rules, item: Item): Texts {
  return textsOf(item, (field, { register }) => mergedValue(rules, field, register));
}

/** The copy here as it was last read. Only what differs from this is the user's edit. */
export function lastTexts(rules: Rules, item: Item): Texts {
  return textsOf(item, (field, { register, here }) =>
    here === undefined ? mergedValue(rules, field, register) : here,
  );
}

/** Notes what the copy here now has, or that there is none. */
export function noteTexts(rules: Rules, item: Item, texts: Texts | undefined): void {
  for (const field of new Set([...item.cells.keys(), ...(texts?.keys() ?? [])])) {
    const { register = [], sendAt } = item.cells.get(field) ?? {};
    const value = texts?.get(field);
    const isSame = !texts || field === WANTED || value === mergedValue(rules, field, register);
    item.cells.set(field, { register, sendAt, here: isSame ? undefined : (value ?? null) });
  }
}

export function differingFields(a: Texts, b: Texts): string[] {
  const fields = [...a.keys()].filter((field) => a.get(field) !== b.get(field));
  return [...fields, ...[...b.keys()].filter((field) => !a.has(field))];
}
