import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../components/Dialog.tsx';
import { FailureNotice } from '../components/Notice.tsx';
import type { OfferUndo } from '../components/undo.tsx';
import { useQuery } from '../worker.ts';
import { AppPanel } from './AppPanel.tsx';
import { ExampleListButton } from './import/ExampleListButton.tsx';
import type { Importer } from './import/importer.ts';
import { AddFromWeb } from './lists/AddFromWeb.tsx';
import { ListView } from './lists/ListView.tsx';

interface Props {
  /** The app whose own page is open. */
  openId?: string;
  importer: Importer;
  offerUndo: OfferUndo;
}

export function AppsView({ openId, importer, offerUndo }: Props): VNode {
  const { value: apps, failure } = useQuery('apps.list', {}, 'apps', 'status');
  const [adding, setAdding] = useState(false);
  const open = apps?.find(({ id }) => id === openId);
  if (open) return <ListView key={open.id} list={open} offerUndo={offerUndo} />;

  return (
    <>
      <div class="row">
        <h1 class="grow">Lists and apps</h1>
        <button class="button" onClick={() => setAdding(true)}>
          Add from the web
        </button>
      </div>
      <FailureNotice failure={failure} />
      {apps?.length === 0 && (
        <div class="empty stack">
          <p>
            No lists yet. Choose <b>Import a file</b> and pick a CSV with the columns{' '}
            <code>site</code> and <code>note</code>.
          </p>
          <ExampleListButton importer={importer} />
        </div>
      )}
      {apps?.map((app) => (
        <AppPanel key={app.id} app={app} offerUndo={offerUndo} />
      ))}
      {adding && (
        <Dialog title="Add from the web" onClose={() => setAdding(false)}>
          <AddFromWeb importer={importer} onClose={() => setAdding(false)} />
        </Dialog>
      )}
    </>
  );
}
