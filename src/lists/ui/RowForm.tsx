import type { VNode } from 'preact';
import { listColumns, type ListRow } from '../../core/list-row.ts';
import { Form } from '../../platform/ui/kit/Form.tsx';
import type { OfferUndo } from '../../platform/ui/kit/undo.tsx';
import { useDraft } from '../../platform/ui/drafts.ts';
import { ask } from '../../platform/ui/ask.ts';
import { columnLabels } from './column-labels.ts';

interface Props {
  id: string;
  /** Absent for a new row. */
  row?: ListRow;
  onClose: () => void;
  offerUndo: OfferUndo;
}

const examples: ListRow = {
  site: 'example.com, or the start of an address',
  phone: 'For local results',
  note: '',
  link: 'Where a click on the note leads',
  color: 'Such as green or #ff8800',
};

export function RowForm({ id, row, onClose, offerUndo }: Props): VNode {
  // The key holds the row, so a draft is never laid over a row that has changed since.
  const key = `row ${id} ${row ? JSON.stringify(listColumns.map((column) => row[column])) : 'new'}`;
  const draft = useDraft(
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
    </Form>
  );
}
