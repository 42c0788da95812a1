import type { VNode } from 'preact';
import { listColumns, rowActions, toRowAction, type ListRow } from '../../core/list-row.ts';
import { Form } from '../../platform/ui/kit/Form.tsx';
import type { OfferUndo } from '../../platform/ui/kit/undo.tsx';
import { useDraft } from '../../platform/ui/drafts.ts';
import { ask } from '../../platform/ui/ask.ts';
import { cellsOf } from '../entries.ts';
import { actionLabels, columnLabels } from './column-labels.ts';

interface Props {
  id: string;
  /** Absent for a new row. */
  row?: ListRow;
  onClose: () => void;
  offerUndo: OfferUndo;
}

const examples: ListRow = {
  site: 'example.com, the start of an address, or a /rule/',
  phone: 'For local results',
  note: '',
  link: 'Where a click on the note leads',
  color: 'Such as green or #ff8800',
};

export function RowForm({ id, row, onClose, offerUndo }: Props): VNode {
  // The key holds the row, so a draft is never laid over a row that has changed since.
  const key = `row ${id} ${row ? JSON.stringify(cellsOf(row)) : 'new'}`;
  const draft = useDraft<ListRow>(
    key,
    row ?? { site: '', phone: '', note: '', link: '', color: '' },
    'open',
  );

  async function remove(): Promise<void> {
    await ask('lists.changeRow', { id, remove: row });
    offerUndo('Deleted the row.', () => ask('lists.changeRow', { id, add: row }));
    draft.end();
    onClose();
  }

  return (
    <Form
      submitLabel="Save row"
      submit={() =>
        ask('lists.changeRow', { id, remove: row, add: draft.value }).then(draft.end).then(onClose)
      }
      draft={draft}
      onCancel={onClose}
      extras={row ? [{ label: 'Delete', danger: true, run: remove }] : []}
    >
      {listColumns.map((column) => {
        const control = {
          dir: 'auto' as const,
          value: draft.value[column],
          placeholder: examples[column],
          onInput: ({ currentTarget: { value } }: { currentTarget: { value: string } }) =>
            draft.change({ [column]: value }),
        };
        return (
          <label key={column} class="field">
            <span>{columnLabels[column]}</span>
            {column === 'note' ? <textarea {...control} /> : <input {...control} />}
          </label>
        );
      })}
      <div class="field">
        <span id="row-action">{columnLabels.action}</span>
        <select
          aria-labelledby="row-action"
          value={draft.value.action ?? ''}
          onChange={(event) => draft.change({ action: toRowAction(event.currentTarget.value) })}
        >
          <option value="">Same as the list</option>
          {rowActions.map((action) => (
            <option key={action} value={action}>
              {actionLabels[action]}
            </option>
          ))}
        </select>
      </div>
    </Form>
  );
}
