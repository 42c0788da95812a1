import { DAY, MINUTE, readOffset, type Instant } from './instant.ts';

function offsetAt(milliseconds: number, timeZone: string): number {
  const fixed = readOffset(timeZone);
  if (fixed !== undefined) return fixed;
  const text = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(
    milliseconds,
  );
  return readOffset(/[+-]\d\d:\d\d/.exec(text)?.[0] ?? 'Z') ?? 0;
}

/** The same moment as the zone's clocks show it. A time that named no zone is taken to be in this one. */
export function inZone({ milliseconds, offset }: Instant, zone: string): Instant {
  if (offset !== undefined) return { milliseconds, offset: offsetAt(milliseconds, zone) };
  const [before = 0, after = 0] = [-DAY, DAY].map((shift) => offsetAt(milliseconds + shift, zone));
  // Of a time that clocks show twice, the first; one that they skip moves on.
  const fits = (one: number): boolean => offsetAt(milliseconds - one * MINUTE, zone) === one;
  const found = [before, after].find(fits) ?? before;
  return inZone({ milliseconds: milliseconds - found * MINUTE, offset: 0 }, zone);
}
