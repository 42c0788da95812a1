/** "Day", "Month" and "Year" are a date of birth only where something near them says so. */
import type { Purpose } from '../purposes.ts';
import { readLabel, type Sense } from './read.ts';
import { around, is, type Slot } from './slot.ts';

const PARTS: Partial<Record<Sense, Purpose>> = {
  day: 'birthDay',
  month: 'birthMonth',
  year: 'birthYear',
  birthDay: 'birthDay',
  birthMonth: 'birthMonth',
  birthYear: 'birthYear',
};

function partByOptions({ field: { options } }: Slot): Purpose | undefined {
  if (options.some(({ text }) => /^19\d\d/.test(text))) return 'birthYear';
  if (options.length === 31 || options.length === 32) return 'birthDay';
  return options.length === 12 || options.length === 13 ? 'birthMonth' : undefined;
}

/** One box of three may be called "Date of birth", with only its placeholder to say which part. */
function partByHint(slot: Slot, beside: Slot[]): Purpose | undefined {
  const hint = (['day', 'month', 'year'] as const).find((part) => slot.scores.has(part));
  return hint &&
    is(slot, 'birthDate') &&
    beside.some((one) =>
      is(one, 'birthDate', 'day', 'month', 'year', 'birthDay', 'birthMonth', 'birthYear'),
    )
    ? PARTS[hint]
    : undefined;
}

function mentionsBirth({ field, scores }: Slot): boolean {
  const senses = [...scores.keys(), ...[field.legend, field.nearby, field.heading].map(readLabel)];
  return senses.some((sense) => sense?.startsWith('birth'));
}

/** Years that go back a lifetime are those of a birth. */
function spansLifetime({ field: { options } }: Slot): boolean {
  return options.length > 60 && options.some(({ text }) => text.startsWith('1950'));
}

export function settleDates(slots: Slot[]): void {
  slots.forEach((slot, at) => {
    if (slot.purpose !== 'unknown') return;
    const listed =
      is(slot, undefined, 'day', 'month', 'year') || slot.sense?.startsWith('birth')
        ? partByOptions(slot)
        : undefined;
    const part =
      listed ?? (slot.sense && PARTS[slot.sense]) ?? partByHint(slot, around(slots, at, 1));
    const row = [
      slot,
      ...around(slots, at, 2).filter((one) => !is(one, 'birthDate') || one.field.maxLength <= 4),
    ];
    if (part && row.some((one) => mentionsBirth(one) || spansLifetime(one))) slot.purpose = part;
    const { type, legend, label } = slot.field;
    const isDate = type === 'date' || (is(slot, undefined) && !label && type === 'text');
    if (!part && isDate && readLabel(legend) === 'birthDate') slot.purpose = 'birthDate';
  });
}
