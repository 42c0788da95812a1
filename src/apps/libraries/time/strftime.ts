/** POSIX `strftime`, in English. */
import { DAY, dayStart, firstIsoMonday, MINUTE, offsetText, type Instant } from './instant.ts';

const SHORTHANDS: Record<string, string> = {
  c: '%b %-d, %Y, %-I:%M:%S %p',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%b %-d, %Y',
  X: '%-I:%M:%S %p',
};

type Field = string | [value: number, width: number, padding?: string];

function fieldsOf({ milliseconds, offset = 0 }: Instant, zone?: string): Record<string, Field> {
  const clock = new Date(milliseconds + offset * MINUTE);
  const [year, day, hour] = [clock.getUTCFullYear(), clock.getUTCDate(), clock.getUTCHours()];
  const weekday = clock.getUTCDay();
  const ordinal = Math.floor((+clock - dayStart(year, 0, 1)) / DAY);
  const isoYear = [year + 1, year].find((one) => firstIsoMonday(one) <= +clock) ?? year - 1;
  const named = (options: Intl.DateTimeFormatOptions): string =>
    clock.toLocaleString('en-US', { ...options, timeZone: 'UTC' });
  const zoneName = (): string | undefined =>
    new Date(milliseconds)
      .toLocaleString('en-US', { timeZone: zone, timeZoneName: 'short' })
      .split(' ')
      .at(-1);
  return {
    a: named({ weekday: 'short' }),
    A: named({ weekday: 'long' }),
    b: named({ month: 'short' }),
    B: named({ month: 'long' }),
    C: [Math.floor(year / 100), 2],
    d: [day, 2],
    e: [day, 2, ' '],
    g: [isoYear % 100, 2],
    G: [isoYear, 4],
    H: [hour, 2],
    I: [hour % 12 || 12, 2],
    j: [ordinal + 1, 3],
    k: [hour, 2, ' '],
    l: [hour % 12 || 12, 2, ' '],
    m: [clock.getUTCMonth() + 1, 2],
    M: [clock.getUTCMinutes(), 2],
    n: '\n',
    p: hour < 12 ? 'AM' : 'PM',
    P: hour < 12 ? 'am' : 'pm',
    s: [Math.floor(milliseconds / 1000), 1],
    S: [clock.getUTCSeconds(), 2],
    t: '\t',
    u: [weekday || 7, 1],
    U: [Math.floor((ordinal + 7 - weekday) / 7), 2],
    V: [Math.floor((+clock - firstIsoMonday(isoYear)) / DAY / 7) + 1, 2],
    w: [weekday, 1],
    W: [Math.floor((ordinal + 7 - ((weekday + 6) % 7)) / 7), 2],
    y: [year % 100, 2],
    Y: [year, 4],
    z: offsetText(offset),
    Z: (zone?.includes('/') && zoneName()) || (offset === 0 ? 'UTC' : offsetText(offset)),
    '%': '%',
  };
}

export function strftime(instant: Instant, format: string, zone?: string): string {
  const fields = fieldsOf(instant, zone);
  const expand = (text: string): string =>
    text.replace(/%([-_0]?)[EO]?([a-zA-Z%])/g, (whole, flag: string, letter: string) => {
      const shorthand = SHORTHANDS[letter];
      const field = shorthand ? expand(shorthand) : (fields[letter] ?? whole);
      if (typeof field === 'string') return field;
      const [value, width, padding = '0'] = field;
      return String(value).padStart(flag === '-' ? 0 : width, flag === '_' ? ' ' : flag || padding);
    });
  return expand(format);
}
