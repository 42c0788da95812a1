import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { listActions, type ListAction } from '../../core/list-row.ts';

const effects: Record<ListAction, string> = {
  note: 'Note them',
  highlight: 'Highlight them',
  dim: 'Dim them',
  hide: 'Hide them',
};

interface Props {
  value: ListAction;
  onChange: (action: ListAction) => void;
}

/** What a list does to the results of the rows that have no action of their own. */
export function ActionField({ value, onChange }: Props): VNode {
  // Inside a label, the options would be part of the label's text.
  const id = useId();
  return (
    <div class="field">
      <span id={id}>Action on matching results</span>
      <select
        aria-labelledby={id}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value as ListAction)}
      >
        {listActions.map((action) => (
          <option key={action} value={action}>
            {effects[action]}
          </option>
        ))}
      </select>
    </div>
  );
}
