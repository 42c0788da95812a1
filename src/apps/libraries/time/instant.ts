/** A moment with the offset at which it is shown, and its ISO 8601 forms. */

export interface Instant {
  milliseconds: number;
  /** Minutes east of UTC. Absent if the text named no zone, when `milliseconds` takes it as UTC. */
  offset?: number;
}

export const DAY = 86_400_000;
export const MINUTE = 60_000;

const DATE =
  /^(?:(?<year>\d{4})(?:-(?<month>\d\d)(?:-(?<day>\d\d))?)?|(?<early>\d{4}|\d\d)(?<dash>-?)(?:(?<m>\d\d)\k<dash>(?<d>\d\d)|(?<ordinal>\d{3})|W(?<week>\d\d)(?:-?(?<weekday>[1-7]))?))$/;
const TIME = /^(\d\d)(?::?(\d\d)(?::?(\d\d))?)?(?:[.,](\d+))? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/;

/** Unlike `Date.UTC`, it leaves a year below 100 as it is. */
export function dayStart(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month, day);
}

export function firstIsoMonday(year: number): number {
  const fourth = dayStart(year, 0, 4);
  return fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY;
}

function readDate(text: string): number | undefined {
  const parts: Record<string, string | undefined> | undefined = DATE.exec(text)?.groups;
  if (!parts) return undefined;
  const { early = '', year: digits = early, ordinal, week, weekday = 1 } = parts;
  const year = +digits + (digits.length > 2 ? 0 : +digits > 49 ? 1900 : 2000);
  if (week) {
    const start = firstIsoMonday(year) + ((+week - 1) * 7 + +weekday - 1) * DAY;
    return +week > 0 && start < firstIsoMonday(year + 1) ? start : undefined;
  }
  const month = Number(parts.month ?? parts.m ?? 1) - 1;
  const start = new Date(dayStart(year, month, Number(ordinal ?? parts.day ?? parts.d ?? 1)));
  const exists = start.getUTCFullYear() === year && (ordinal ?? start.getUTCMonth() === month);
  return exists ? start.getTime() : undefined;
}

export function readOffset(zone: string): number | undefined {
  if (/^(Z|UTC?|GMT)$/i.test(zone)) return 0;
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  return sign ? (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes) : undefined;
}

function withTime(start: number | undefined, text: string): Instant | undefined {
  const [, hours, minutes, seconds, fraction = '', zone = ''] = TIME.exec(text) ?? [];
  if (start === undefined || !hours) return undefined;
  const unit = seconds ? 1000 : minutes ? MINUTE : 60 * MINUTE;
  const [minute, second] = [Number(minutes ?? 0), Number(seconds ?? 0)];
  const time =
    (+hours * 60 + minute) * MINUTE + second * 1000 + Math.round(+`0.${fraction}` * unit);
  if (minute > 59 || second > 60 || time > DAY) return undefined;
  const offset = readOffset(zone);
  return { milliseconds: start + time - (offset ?? 0) * MINUTE, offset };
}

/** A time alone is today's. */
export function readIso(given: string): Instant | undefined {
  const text = given.trim().toUpperCase();
  const [, date = '', time] = /^([\dW-]*)(?:[T ](.+))?$/.exec(text) ?? [];
  const start = readDate(date);
  if (start !== undefined) return time ? withTime(start, time) : { milliseconds: start };
  // Two digits alone are more likely a mistake than an hour.
  if (text.length < 4) return undefined;
  return withTime(Date.now() - (Date.now() % DAY), text.replace(/^T/, ''));
}

export function offsetText(offset: number, colon = ''): string {
  const pad = (number: number): string => String(Math.trunc(Math.abs(number))).padStart(2, '0');
  return `${offset < 0 ? '-' : '+'}${pad(offset / 60)}${colon}${pad(offset % 60)}`;
}

/** RFC 3339. */
export function writeIso({ milliseconds, offset = 0 }: Instant): string {
  const clock = new Date(milliseconds + offset * MINUTE).toISOString().replace(/\.?0*Z$/, '');
  return clock + (offset === 0 ? 'Z' : offsetText(offset, ':'));
}
