/** Splits a form into its sections, such as the billing address and the one for delivery. */
import type { Field } from '../field.ts';
import { remembered, wordsOf } from '../text.ts';
import type { Sense } from './read.ts';
import type { Slot } from './slot.ts';
import { terms } from './terms.ts';
import { BILLING_WORDS, SHIPPING_WORDS } from './words/other.ts';

const [BILLING, SHIPPING] = [terms(BILLING_WORDS), terms(SHIPPING_WORDS)];

/** What a person or an address has one of, so that a second one starts another section. */
const ONE_EACH: Partial<Record<Sense, string>> = {
  fullName: 'fullName',
  givenName: 'givenName',
  surname: 'surname',
  line1: 'street',
  street: 'street',
  streetAndNumber: 'street',
  address: 'street',
  city: 'city',
  postalCode: 'postalCode',
  country: 'country',
};

const useIn = remembered((text): string | undefined => {
  const words = wordsOf(text);
  const [billing, shipping] = [BILLING.test(words), SHIPPING.test(words)];
  return billing === shipping ? undefined : billing ? 'billing' : 'shipping';
});

function declaredSection({ autocomplete }: Field): string | undefined {
  return autocomplete
    .toLowerCase()
    .match(/\b(section-\S+|billing|shipping)(?= )/g)
    ?.join(' ');
}

function markOf(field: Field): string | undefined {
  return declaredSection(field) ?? [field.name, field.id, field.legend].map(useIn).find(Boolean);
}

function isUnderNewCaption(slots: Slot[], at: number, since = at - 1): boolean {
  const [before, here] = [slots[since]?.field, slots[at]?.field];
  return before?.heading !== here?.heading || before?.legend !== here?.legend;
}

/** Runs of fields in which nothing that a person or an address has one of comes twice. */
export function partsOf(slots: Slot[]): Slot[][] {
  const starts = [0];
  let seen = new Map<string, number>();
  let mark: string | undefined;
  slots.forEach((slot, at) => {
    const kind = slot.sense && ONE_EACH[slot.sense];
    if (!kind) return;
    const own = markOf(slot.field);
    const earlier = seen.get(kind);
    const latest = Math.max(-1, ...seen.values());
    const isOtherUse = own !== undefined && mark !== undefined && own !== mark;
    const isDeclared = declaredSection(slot.field) !== undefined;
    // The same thing twice running is one address that has two fields for it.
    const repeats =
      earlier !== undefined && (earlier < latest || isUnderNewCaption(slots, at, earlier));
    if (
      repeats ||
      (isOtherUse && (isDeclared || earlier !== undefined || isUnderNewCaption(slots, at)))
    ) {
      let start = at;
      while (start > latest + 1 && !isUnderNewCaption(slots, start)) start--;
      starts.push(isUnderNewCaption(slots, start) ? start : at);
      seen = new Map();
      mark = undefined;
    }
    seen.set(kind, at);
    mark ??= own;
  });
  return starts.map((start, index) => slots.slice(start, starts[index + 1]));
}

function kindsIn(slots: Slot[]): Set<string> {
  return new Set(slots.flatMap(({ sense }) => (sense && ONE_EACH[sense]) ?? []));
}

/** One repeated piece of an address is a box that looks it up, and not a second address. */
function continues(before: Slot[], part: Slot[]): boolean {
  const known = kindsIn(before);
  const kinds = [...kindsIn(part)];
  const repeated = kinds.filter((kind) => known.has(kind));
  const [first, second] = [before, part].map((slots) =>
    slots.map(({ field, sense }) => sense && ONE_EACH[sense] && markOf(field)).find(Boolean),
  );
  if (first && second && first !== second) return false;
  if (before.at(-1)?.field.heading !== part[0]?.field.heading) return false;
  if (before.at(-1)?.field.legend !== part[0]?.field.legend) return false;
  return repeated.length === 1 && !/name/i.test(repeated.join());
}

/** What one fill covers when the focus is in it. `parts` are those of one form. */
export function sectionsOf(parts: Slot[][]): Slot[][] {
  const sections: Slot[][] = [];
  for (const part of parts) {
    const last = sections.at(-1);
    if (last && continues(last, part)) last.push(...part);
    else sections.push([...part]);
  }
  return sections;
}
