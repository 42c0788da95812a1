/**
 * One field's value on all devices. A change replaces the versions that its device had seen, and
 * stands beside those that it had not. Joining is the same in any order, and needs no clock.
 */
import { isRecord } from '../../core/records.ts';

export interface Version {
  /** What a later Cardcase adds is passed on. */
  [member: string]: unknown;
  /** The device that made it. */
  by: string;
  /** For each device, the number of its latest change that this one follows or is. */
  clock: Record<string, number>;
  /** JSON text. Absent if the field was removed. */
  value?: string;
  /** Set if the device had this value before it synced the thing, so that it may well be old. */
  joined?: true;
  /** The losers of earlier conflicts, until the user has decided on them. */
  lost?: string[];
}

/** The winner comes first. */
export type Register = readonly Version[];

/** A device, and the number of the file that it will write next. */
export interface Writer {
  device: string;
  counter: number;
}

const KEPT_LOSERS = 10;

/** Equal values give equal text. */
export function toText(value: unknown): string {
  if (typeof value !== 'object') return JSON.stringify(value);
  return JSON.stringify(value, (_, member: unknown) =>
    isRecord(member)
      ? Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1)))
      : member,
  );
}

export function fromText(text: string): unknown {
  return JSON.parse(text);
}

function covers(later: Version, earlier: Version): boolean {
  return Object.entries(earlier.clock).every(([device, at]) => (later.clock[device] ?? 0) >= at);
}

/** A value beats a removal, and the version that more devices have had a hand in beats the rest. */
function byRank(a: Version, b: Version): number {
  return (
    Number(a.value === undefined) - Number(b.value === undefined) ||
    Number(a.joined ?? false) - Number(b.joined ?? false) ||
    Object.keys(b.clock).length - Object.keys(a.clock).length ||
    (toText(a) < toText(b) ? -1 : 1)
  );
}

/** Gives `own` itself if `other` brings nothing new. */
export function join(own: Register, other: Register): Register {
  if (own.length === 0 && other.length === 1) return other;
  const all = [...new Map([...other, ...own].map((one) => [toText(one), one])).values()];
  // Copies of one profile can make different versions with the same clock. Both stay.
  const kept = all.filter((one) => !all.some((rival) => covers(rival, one) && !covers(one, rival)));
  return kept.length === own.length && kept.every((one) => own.includes(one))
    ? own
    : kept.sort(byRank);
}

function nextCount(register: Register, { device, counter }: Writer): number {
  return Math.max(counter, ...register.map(({ clock }) => (clock[device] ?? 0) + 1));
}

/** A change that follows all that the register holds. */
export function overwritten(
  register: Register,
  writer: Writer,
  value: string | undefined,
  losers: string[] = [],
): Register {
  const clock: Version['clock'] = {};
  for (const [device, at] of register.flatMap((one) => Object.entries(one.clock)))
    clock[device] = Math.max(at, clock[device] ?? 0);
  clock[writer.device] = nextCount(register, writer);
  const lost = losers.filter((one) => one !== value).slice(0, KEPT_LOSERS);
  return [{ by: writer.device, clock, value, ...(lost.length > 0 && { lost }) }];
}

/** A value that was here first, and knows nothing of what other devices have put in the register. */
export function joinedBy(register: Register, writer: Writer, value: string): Register {
  const clock = { [writer.device]: nextCount(register, writer) };
  return join(register, [{ by: writer.device, clock, value, joined: true }]);
}

/** The different values that stand side by side, the winner first. */
export function valuesOf(register: Register): string[] {
  return [...new Set(register.flatMap(({ value }) => value ?? []))];
}
