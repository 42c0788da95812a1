import type { VNode } from 'preact';
import { FailureNotice } from '../components/Notice.tsx';
import type { OfferUndo } from '../components/undo.tsx';
import { useQuery } from '../worker.ts';
import { AppPanel } from './AppPanel.tsx';
import { ExampleListButton } from './import/ExampleListButton.tsx';
import type { Importer } from './import/importer.ts';

export function AppsView({
  importer,
  offerUndo,
}: {
  importer: Importer;
  offerUndo: OfferUndo;
}): VNode {
  const { value: apps, failure } = useQuery('apps.list', {}, 'apps');
  return (
    <>
      <h1>Lists and apps</h1>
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
    </>
  );
}
