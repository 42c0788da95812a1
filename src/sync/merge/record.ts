/** Puts this device's edits and other devices' registers into an item. Nothing is stored here. */
import {
  differingFields,
  ERASED,
  losersOf,
  mergedValue,
  PRESENT,
  STATE,
  stateOf,
  WANTED,
  type Item,
  type Rules,
  type Texts,
} from './item.ts';
import { join, joinedBy, overwritten, toText, type Register, type Writer } from './register.ts';

export type Registers = Map<string, Register>;

export interface Recording {
  rules: Rules;
  writer: Writer;
  /** A copy, which is changed in place. */
  item: Item;
}

function registerOf({ cells }: Item, field: string): Register {
  return cells.get(field)?.register ?? [];
}

function put({ item, writer }: Recording, field: string, register: Register): void {
  item.cells.set(field, { ...item.cells.get(field), register, sendAt: writer.counter });
}

/** The losers of a conflict outlive an edit, since the user may not have seen them. */
export function write(recording: Recording, field: string, value: string | undefined): void {
  const { item, rules, writer } = recording;
  const register = registerOf(item, field);
  put(recording, field, overwritten(register, writer, value, losersOf(rules, field, register)));
}

export function sendWhole(recording: Recording): void {
  for (const [field, { register }] of recording.item.cells) put(recording, field, register);
}

export function recordEdits(recording: Recording, last: Texts, now: Texts): void {
  const fields = differingFields(last, now);
  for (const field of fields) write(recording, field, now.get(field));
  // Devices that have erased it know nothing of it any more.
  if (fields.includes(STATE) && now.get(STATE) === PRESENT) sendWhole(recording);
}

export function recordIncoming(recording: Recording, incoming: Registers): void {
  const { item } = recording;
  const wanted = item.cells.get(WANTED)?.register;
  for (const [field, other] of incoming) {
    const register = join(registerOf(item, field), other);
    item.cells.set(field, { ...item.cells.get(field), register });
  }
  if (item.own && item.cells.get(WANTED)?.register !== wanted) sendWhole(recording);
}

/** For a thing that is here and has not been synced: a union, which removes nothing on either side. */
export function recordFirstSight(recording: Recording, now: Texts): void {
  const { item, rules, writer } = recording;
  const state = stateOf(item);
  for (const [field, value] of now) {
    const register = registerOf(item, field);
    if (register.length === 0) write(recording, field, value);
    else if (field !== STATE && mergedValue(rules, field, register) !== value)
      put(recording, field, joinedBy(register, writer, value));
  }
  if (state !== undefined && state !== PRESENT && now.get(STATE) === PRESENT) {
    write(recording, STATE, PRESENT);
    sendWhole(recording);
  }
}

/** Forgets the fields of an erased thing, secrets included, and asks for them if it comes back. */
export function settleErasure(recording: Recording, isHere: boolean): void {
  const { item, writer } = recording;
  if (stateOf(item) === ERASED && !isHere) {
    for (const field of item.cells.keys()) if (!field.startsWith('#')) item.cells.delete(field);
    item.name = '';
    item.isHollow = true;
  } else if (item.isHollow) {
    write(recording, WANTED, toText(writer.counter));
    item.isHollow = undefined;
  }
}
