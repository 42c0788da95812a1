/** The fields that a fill is about: those of the section that the user is in, or else all. */
import type { Field } from './field.ts';
import type { Snapshot } from './port.ts';
import { isSearchBox } from './recognise/evidence.ts';
import { recognise, type Recognised } from './recognise/form.ts';

export interface Target extends Recognised {
  field: Field;
  /** The purposes of all the fields in its part of the form. */
  beside: Set<string>;
}

/** The field that the user was in, with enough to know the one that a page puts in its place. */
export type Anchor = Pick<Field, 'key' | 'name' | 'id' | 'label'>;

export function targetsIn({ fields }: Snapshot): Target[] {
  const judged = recognise(fields);
  const parts = new Map<number, Set<string>>();
  return fields.flatMap((field, index) => {
    const judgement = judged[index];
    if (!judgement) return [];
    const beside = parts.get(judgement.part) ?? new Set();
    parts.set(judgement.part, beside.add(judgement.purpose));
    return [{ field, ...judgement, beside }];
  });
}

export function anchorAt(targets: Target[], focus: number | undefined): Anchor | undefined {
  const target = targets.find(({ field }) => field.key === focus);
  // Sites put the focus in their search box, which is not the user's choice of a section.
  if (!target || (target.purpose === 'unknown' && isSearchBox(target.field))) return undefined;
  const { key, name, id, label } = target.field;
  return { key, name, id, label };
}

/** Nothing, if the field that the user was in has gone and no single field has taken its place. */
export function inScope(targets: Target[], anchor: Anchor | undefined): Target[] {
  if (!anchor) return targets;
  const twins = targets.filter(
    ({ field }) =>
      field.name === anchor.name && field.id === anchor.id && field.label === anchor.label,
  );
  const origin =
    targets.find(({ field }) => field.key === anchor.key) ??
    (twins.length === 1 ? twins[0] : undefined);
  return targets.filter(({ section }) => section === origin?.section);
}
