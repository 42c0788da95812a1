/** Lists in the manager. */
import type { VNode } from 'preact';
import { ask, useAction } from '../../platform/ui/ask.ts';
import type { WebOption } from '../../platform/ui/import/AddFromWeb.tsx';
import { AppPanel } from '../../platform/ui/installed/AppPanel.tsx';
import type { InstalledView } from '../../platform/ui/installed/views.ts';
import { FailureNotice, Notice } from '../../platform/ui/kit/Notice.tsx';
import { Progress } from '../../platform/ui/kit/Progress.tsx';
import type { OfferUndo } from '../../platform/ui/kit/undo.tsx';
import type { ListApp } from '../list.ts';
import { describeSource } from './describe-source.ts';
import { ExampleListButton } from './ExampleListButton.tsx';
import { ListProblem } from './ListProblem.tsx';
import { ListView } from './ListView.tsx';

function ListPanel({ list, offerUndo }: { list: ListApp; offerUndo: OfferUndo }): VNode {
  const { id, name, source } = list;
  const refreshing = useAction();
  const refresh = source.kind === 'subscription' && (
    <button
      class="button quiet"
      aria-label={`Refresh ${name}`}
      onClick={() => refreshing.run(() => ask('lists.refresh', { id }))}
    >
      Refresh
    </button>
  );
  return (
    <AppPanel
      app={list}
      about={describeSource(list)}
      page={source.kind === 'service' ? undefined : 'Rows'}
      button={refresh}
      offerUndo={offerUndo}
    >
      {refreshing.busy && (
        <Progress job={id} name={name} onCancel={() => void ask('job.cancel', { job: id })} />
      )}
      <ListProblem list={list} />
      <FailureNotice failure={refreshing.failure} />
    </AppPanel>
  );
}

const service: WebOption = {
  name: 'An annotation service',
  about: 'Cardcase asks it about each page of results.',
  submitLabel: 'Add service',
  warning: (url) => (
    <Notice tone="warning">
      The service will see the address of every search result that you get, and the phone numbers of
      local results. It can tell from them what you search for.{' '}
      {url?.protocol === 'http:' && 'Over plain http, so can anyone on your network.'}
    </Notice>
  ),
  add: (url) => ask('lists.addService', { name: url.host, url: url.href }),
};

export const installedLists: InstalledView = {
  panel: (app, { offerUndo }) =>
    app.serviceType === 'list' && <ListPanel list={app} offerUndo={offerUndo} />,
  page: ({ app }, { offerUndo }) =>
    app?.serviceType === 'list' && <ListView key={app.id} list={app} offerUndo={offerUndo} />,
  empty: ({ importer }) => (
    <div class="empty stack">
      <p>
        No lists yet. Choose <b>Import a file</b> and pick a CSV with the columns <code>site</code>{' '}
        and <code>note</code>.
      </p>
      <ExampleListButton importer={importer} />
    </div>
  ),
  webOption: service,
};
