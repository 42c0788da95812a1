/** The `time` library. Times go in as ISO 8601 and come out as RFC 3339. */
import { excerpt } from '../../../core/words.ts';
import { toText } from '../values.ts';
import { DAY, dayStart, MINUTE, readIso, writeIso, type Instant } from './instant.ts';
import { strftime } from './strftime.ts';
import { inZone } from './zones.ts';

/** A name such as `America/Denver`, or an offset. */
export interface Zone {
  tz?: string;
  timezone?: string;
}

const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;

export type Duration = Partial<Record<(typeof UNITS)[number], number>>;

export interface Time {
  now: (zone?: Zone) => string;
  /** In UTC. With no text, now. */
  new: (text?: string, zone?: Zone) => string;
  /** Keeps the time's offset. */
  add: (text: string, duration: Duration) => string;
  strftime: (text: string, format: string, zone?: Zone) => string;
  /** In UTC. `zone` is where a time without an offset is. */
  atom: (text: string, zone?: Zone) => string;
  compare: (first: string, second: string) => number;
  httptime: (text: string) => string;
}

const nameOf = (zone?: Zone | null): string | undefined => zone?.timezone ?? zone?.tz ?? undefined;

function placed(instant: Instant, zone?: Zone): Instant {
  const name = nameOf(zone);
  return name ? inZone(instant, name) : instant;
}

function read(given: unknown, zone?: Zone): Instant {
  // Nine or ten digits are no ISO form, and so are seconds since 1970.
  const text = toText(given);
  const instant = /^\d{9,10}$/.test(text)
    ? { milliseconds: +text * 1000, offset: 0 }
    : readIso(text);
  if (!instant) throw new RangeError(`“${excerpt(text)}” is not an ISO 8601 time.`);
  return placed(instant, zone);
}

const wholeSeconds = (milliseconds: number): number => Math.floor(milliseconds / 1000) * 1000;

/** Going forward a day that the month lacks runs over, and going back it becomes the month's last. */
function addMonths(milliseconds: number, months: number): number {
  const date = new Date(milliseconds);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + months];
  const last = months < 0 ? new Date(dayStart(year, month + 1, 0)).getUTCDate() : 31;
  return date.setUTCFullYear(year, month, Math.min(date.getUTCDate(), last));
}

function add(text: string, duration: Duration): string {
  for (const [unit, amount] of Object.entries<unknown>(duration)) {
    if (!UNITS.some((one) => one === unit)) {
      throw new RangeError(`“${excerpt(unit)}” is not one of ${UNITS.join(', ')}.`);
    }
    if (!Number.isFinite(Number(amount))) throw new RangeError(`${unit} must be a number.`);
  }
  const of = (unit: keyof Duration): number => Number((duration[unit] as unknown) ?? 0);
  const { milliseconds, offset } = read(text);
  const day = milliseconds + (of('weeks') * 7 + of('days')) * DAY;
  const clock = (of('hours') * 60 + of('minutes')) * MINUTE + of('seconds') * 1000;
  return writeIso({
    milliseconds: addMonths(day, of('years') * 12 + of('months')) + clock,
    offset,
  });
}

export const time: Time = {
  now: (zone) => writeIso(placed({ milliseconds: wholeSeconds(Date.now()), offset: 0 }, zone)),
  new: (text, zone) =>
    text === undefined ? time.now() : writeIso({ milliseconds: read(text, zone).milliseconds }),
  add,
  strftime: (text, format, zone) => strftime(read(text, zone), toText(format), nameOf(zone)),
  atom: (text, zone) => writeIso({ milliseconds: wholeSeconds(read(text, zone).milliseconds) }),
  compare: (first, second) => Math.sign(read(first).milliseconds - read(second).milliseconds),
  httptime: (text) => new Date(read(text).milliseconds).toUTCString(),
};
