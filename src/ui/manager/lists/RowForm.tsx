import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { listColumns, type ListRow } from '../../../core/list-row.ts';
import { Form } from '../../components/Form.tsx';
import type { OfferUndo } from '../../components/undo.tsx';
import { ask } from '../../worker.ts';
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
  const [draft, setDraft] = useState(row ?? { site: '', phone: '', note: '', link: '', color: '' });

  async function remove(): Promise<void> {
    await ask('lists.changeRow', { id, remove: row });
    offerUndo('Deleted the row.', () => ask('lists.changeRow', { id, add: row }));
    onClose();
  }

  return (
    <Form
      submitLabel="Save row"
      submit={() => ask('lists.changeRow', { id, remove: row, add: draft }).then(onClose)}
      onCancel={onClose}
      extras={row ? [{ label: 'Delete', danger: true, run: remove }] : []}
    >
      {listColumns.map((column) => {
        const control = {
          dir: 'auto' as const,
          value: draft[column],
          placeholder: examples[column],
          onInput: ({ currentTarget: { value } }: { currentTarget: { value: string } }) =>
            setDraft((old) => ({ ...old, [column]: value })),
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
