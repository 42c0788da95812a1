/** Judges what each field of a page is for, a whole form at a time. */
import type { Field } from '../field.ts';
import type { Judgement, Purpose } from '../purposes.ts';
import { settleDates } from './dates.ts';
import { weigh } from './evidence.ts';
import { fillGaps } from './gaps.ts';
import { settleNames } from './names.ts';
import { settlePhones } from './phones.ts';
import type { Sense } from './read.ts';
import { isSecret } from './secret.ts';
import { partsOf, sectionsOf } from './sections.ts';
import type { Slot } from './slot.ts';
import { settlePostalCodes, settleStreets } from './streets.ts';

export interface Recognised extends Judgement {
  /** The same number for all the fields of one section. */
  section: number;
  /** The same for fields that share out one address. A box that looks it up is a part of its own. */
  part: number;
}

/** Senses that are a purpose as they stand. */
const PLAIN = [
  'title',
  'fullName',
  'givenName',
  'middleName',
  'surname',
  'company',
  'jobTitle',
  'email',
  'city',
  'state',
  'postalCode',
  'country',
  'birthDate',
  'gender',
  'website',
] satisfies (Sense & Purpose)[];

function slotFor(field: Field): Slot {
  return isSecret(field)
    ? { field, purpose: 'secret', sense: undefined, scores: new Map() }
    : { field, purpose: 'unknown', ...weigh(field) };
}

function settleForm(slots: Slot[]): Slot[][] {
  settleNames(slots);
  settlePhones(slots);
  settlePostalCodes(slots);
  settleDates(slots);
  const parts = partsOf(slots);
  parts.forEach(fillGaps);
  parts.forEach(settleStreets);
  for (const slot of slots) {
    if (slot.purpose === 'unknown')
      slot.purpose = PLAIN.find((one) => one === slot.sense) ?? 'unknown';
  }
  return parts;
}

function numbered(groups: Slot[][]): Map<Slot, number> {
  return new Map(groups.flatMap((all, index) => all.map((slot) => [slot, index])));
}

/** One answer for each field, in the same order. */
export function recognise(fields: Field[]): Recognised[] {
  const slots = fields.map(slotFor);
  const forms = new Map<number, Slot[]>();
  for (const slot of slots) {
    const form = forms.get(slot.field.form) ?? [];
    form.push(slot);
    forms.set(slot.field.form, form);
  }
  const settled = [...forms.values()].map(settleForm);
  const [parts, sections] = [numbered(settled.flat()), numbered(settled.flatMap(sectionsOf))];
  return slots.map((slot) => {
    const { field, purpose, phone, room } = slot;
    // The rules above look at neighbours, and none of them may open a secret field.
    return {
      purpose: isSecret(field) ? 'secret' : purpose,
      phone,
      room,
      section: sections.get(slot) ?? 0,
      part: parts.get(slot) ?? 0,
    };
  });
}
