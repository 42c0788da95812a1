import type { VNode } from 'preact';
import type { DateOrder } from '../../core/birth-date.ts';
import { count, listOf } from '../../core/words.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import type { ContactRow } from '../messages.ts';

const MOST_NAMED = 30;

/** Sums up what the ticked contacts lose, since not all of them are in view. */
export function LeftOut({ ofFile, rows }: { ofFile: string[]; rows: ContactRow[] }): VNode | null {
  const counts = new Map<string, number>();
  for (const what of rows.length > 1 ? rows.flatMap(({ leftOut }) => leftOut) : [])
    counts.set(what, (counts.get(what) ?? 0) + 1);
  const all = [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([what, amount]) => `${what} (${count(amount, 'contact')})`);
  const more = all.length - MOST_NAMED;
  const named = more > 0 ? [...all.slice(0, MOST_NAMED), `${more} more`] : all;
  if (ofFile.length + named.length === 0) return null;
  return (
    <Notice tone="warning">
      <div class="grow">
        {ofFile.length > 0 && <p>Left out of this file: {listOf(ofFile)}.</p>}
        {named.length > 0 && <p>Left out of the ticked contacts: {named.join(' · ')}</p>}
      </div>
    </Notice>
  );
}

const ORDERS: [DateOrder | undefined, string][] = [
  [undefined, 'Leave these dates out'],
  ['day-first', 'Day first: 3/4 is 3 April'],
  ['month-first', 'Month first: 3/4 is 4 March'],
];

export function DateOrderField({
  value,
  onChange,
}: {
  value?: DateOrder;
  onChange: (order?: DateOrder) => void;
}): VNode {
  return (
    <label class="field narrow">
      <span>How does this file write dates of birth?</span>
      <select
        value={value ?? ''}
        onChange={(event) => onChange(ORDERS[event.currentTarget.selectedIndex]?.[0])}
      >
        {ORDERS.map(([order, label]) => (
          <option key={label} value={order ?? ''}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}
