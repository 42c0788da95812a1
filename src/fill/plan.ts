/** What a page's fields want, so that the user can be asked before the page is given anything. */
import type { DetailKey } from './details.ts';
import { captionOf, isChoice, MOST_LABELS } from './field.ts';
import { isOpen } from './open.ts';
import type { Snapshot } from './port.ts';
import { needsOf } from './purposes.ts';
import { isSearchBox } from './recognise/evidence.ts';
import { anchorAt, inScope, targetsIn, type Anchor, type Target } from './targets.ts';

export interface Wanted {
  /** For each value that an open field takes, the details that fit, best first. */
  keys: DetailKey[][];
  /** Parts of an address that have no field yet, but may get one once the country is set. */
  mayFollow: DetailKey[];
  /** The labels of the open fields, for `ownFieldFor`. */
  labels: string[];
  /** Those of them that were not recognised. */
  unknown: string[];
}

export interface FillPlan {
  wanted: Wanted;
  anchor?: Anchor;
}

const ADDRESS: DetailKey[] = ['state', 'postalCode', 'city', 'street'];

function labelsOf(targets: Target[]): string[] {
  const labels = new Set(targets.map(({ field }) => captionOf(field)));
  return [...labels].filter(Boolean).slice(0, MOST_LABELS);
}

function wantedBy(targets: Target[]): Wanted {
  const open = targets.filter((target) => isOpen(target.field, target));
  const keys = new Map(open.flatMap(needsOf).map((one) => [one.join(), one]));
  const hasCountryList = open.some(
    ({ purpose, field }) => purpose === 'country' && isChoice(field),
  );
  const present = new Set([...keys.values()].flat());
  const typed = targets.filter((target) => !target.field.locked && !isOpen(target.field, target));
  for (const key of typed.flatMap(needsOf).flat()) present.add(key);
  return {
    keys: [...keys.values()],
    mayFollow: hasCountryList ? ADDRESS.filter((key) => !present.has(key)) : [],
    labels: labelsOf(open),
    unknown: labelsOf(
      open.filter(({ purpose, field }) => purpose === 'unknown' && !isSearchBox(field)),
    ),
  };
}

export function planFill(snapshot: Snapshot): FillPlan {
  const targets = targetsIn(snapshot);
  const anchor = anchorAt(targets, snapshot.focus);
  return { wanted: wantedBy(inScope(targets, anchor)), anchor };
}
