import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ListRow } from '../../core/list-row.ts';
import { ask, useAction, useQuery } from '../../platform/ui/ask.ts';
import { useDebounced } from '../../platform/ui/debounced.ts';
import { Dialog } from '../../platform/ui/kit/Dialog.tsx';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import { SearchField } from '../../platform/ui/kit/fields.tsx';
import type { OfferUndo } from '../../platform/ui/kit/undo.tsx';
import { saveFile } from '../../platform/ui/save-file.ts';
import type { ListApp } from '../list.ts';
import { ActionField } from './ActionField.tsx';
import { RowForm } from './RowForm.tsx';
import { RowTable } from './RowTable.tsx';
import { describeSource } from './describe-source.ts';
import './lists.css';

async function exportList({ id, name }: ListApp): Promise<void> {
  const parts: Blob[] = [];
  let from: string | undefined = '';
  while (from !== undefined) {
    const piece: { csv: string; next?: string } = await ask('lists.export', { id, from });
    parts.push(new Blob([piece.csv]));
    from = piece.next;
  }
  saveFile(`${name}.csv`, new Blob(parts, { type: 'text/csv' }));
}

export function ListView({ list, offerUndo }: { list: ListApp; offerUndo: OfferUndo }): VNode {
  const { id } = list;
  const [typed, setTyped] = useState('');
  const query = useDebounced(typed);
  /** Where each page after the first starts. */
  const [starts, setStarts] = useState<string[]>([]);
  const {
    value: page,
    failure,
    loading,
  } = useQuery('lists.rows', { id, query, from: starts.at(-1) }, 'apps');
  const [editing, setEditing] = useState<{ row?: ListRow }>();
  const exporting = useAction();
  const acting = useAction();
  const editable = list.source.kind !== 'subscription';
  const close = (): void => setEditing(undefined);

  return (
    <>
      <a href="#apps">‹ All lists and apps</a>
      <div class="row">
        <div class="grow">
          <h1 class="one-line" dir="auto">
            {list.name}
          </h1>
          <p class="muted">
            {describeSource(list)}{' '}
            {!editable && 'To change them, export the list and import that file.'}
          </p>
        </div>
        <button
          class="button"
          disabled={exporting.busy}
          onClick={() => exporting.run(() => exportList(list))}
        >
          {exporting.busy ? 'Exporting…' : 'Export as CSV'}
        </button>
        {editable && (
          <button class="button primary" onClick={() => setEditing({})}>
            Add row
          </button>
        )}
      </div>
      <FailureNotice failure={failure ?? exporting.failure ?? acting.failure} />
      <div class="list-action">
        <ActionField
          value={list.action ?? 'note'}
          onChange={(action) => acting.run(() => ask('lists.setAction', { id, action }))}
        />
      </div>
      <div class="panel stack">
        <SearchField
          label="Search rows"
          value={typed}
          onChange={(value) => {
            setTyped(value);
            setStarts([]);
          }}
        />
        {page && page.rows.length > 0 && (
          <RowTable rows={page.rows} onEdit={editable ? (row) => setEditing({ row }) : undefined} />
        )}
        <div class="row">
          <p class="grow muted" role="status">
            {loading
              ? 'Searching…'
              : page?.rows.length === 0 &&
                (query ? 'No row matches.' : 'No rows here. Choose Add row.')}
          </p>
          {starts.length > 0 && (
            <button class="button" onClick={() => setStarts(starts.slice(0, -1))}>
              Previous
            </button>
          )}
          {page?.next && (
            <button
              class="button"
              onClick={() => setStarts(loading ? starts : [...starts, page.next ?? ''])}
            >
              Next
            </button>
          )}
        </div>
      </div>
      {editing && (
        <Dialog title={editing.row ? 'Edit row' : 'New row'} onClose={close}>
          <RowForm id={id} row={editing.row} onClose={close} offerUndo={offerUndo} />
        </Dialog>
      )}
    </>
  );
}
