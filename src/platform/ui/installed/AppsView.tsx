import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../kit/Dialog.tsx';
import { FailureNotice } from '../kit/Notice.tsx';
import type { OfferUndo } from '../kit/undo.tsx';
import { useQuery } from '../ask.ts';
import { AppPanel } from './AppPanel.tsx';
import { ExampleListButton } from '../../../lists/ui/ExampleListButton.tsx';
import type { Importer } from '../import/importer.ts';
import { AddFromWeb } from '../import/AddFromWeb.tsx';
import { ListView } from '../../../lists/ui/ListView.tsx';
import type { ScriptsStatus } from '../../messages/views.ts';
import { AppEditor } from '../../../apps/ui/AppEditor.tsx';
import { ExampleApps } from '../../../apps/ui/ExampleApps.tsx';
import { ScriptView } from '../../../apps/ui/ScriptView.tsx';

interface Props {
  /** The app whose own page is open. */
  openId?: string;
  editing: boolean;
  status?: ScriptsStatus;
  importer: Importer;
  offerUndo: OfferUndo;
}

export function AppsView({ openId, editing, status, importer, offerUndo }: Props): VNode {
  const { value: apps, failure } = useQuery('apps.list', {}, 'apps', 'status');
  const [adding, setAdding] = useState(false);
  const open = apps?.find(({ id }) => id === openId);
  if (openId === 'new') return <AppEditor importer={importer} />;
  if (open?.serviceType === 'list')
    return <ListView key={open.id} list={open} offerUndo={offerUndo} />;
  if (open && editing) return <AppEditor key={open.id} app={open} importer={importer} />;
  if (open)
    return <ScriptView key={open.id} app={open} importer={importer} offerUndo={offerUndo} />;

  return (
    <>
      <div class="row">
        <h1 class="grow">Lists and apps</h1>
        <a class="button" href="#apps/new">
          Write an app
        </a>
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
        <AppPanel key={app.id} app={app} status={status} offerUndo={offerUndo} />
      ))}
      {apps && <ExampleApps installed={apps} importer={importer} />}
      {adding && (
        <Dialog title="Add from the web" onClose={() => setAdding(false)}>
          <AddFromWeb importer={importer} onClose={() => setAdding(false)} />
        </Dialog>
      )}
    </>
  );
}
