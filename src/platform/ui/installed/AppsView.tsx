import { Fragment, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useQuery } from '../ask.ts';
import { AddFromWeb } from '../import/AddFromWeb.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { FailureNotice } from '../kit/Notice.tsx';
import type { AppRoute, InstalledView, Tools } from './views.ts';

interface Props extends Tools {
  views: InstalledView[];
  route: AppRoute;
}

export function AppsView({ views, route, ...tools }: Props): VNode {
  const { value: apps, failure } = useQuery('apps.list', {}, 'apps', 'status');
  const [adding, setAdding] = useState(false);
  const open = { ...route, app: apps?.find(({ id }) => id === route.id) };
  const page = views.map((view) => view.page(open, tools)).find(Boolean);
  if (page) return page;

  return (
    <>
      <div class="row">
        <h1 class="grow">Lists and apps</h1>
        {views.map(({ action }) => action)}
        <button class="button" onClick={() => setAdding(true)}>
          Add from the web
        </button>
      </div>
      <FailureNotice failure={failure} />
      {apps?.length === 0 && views.map(({ empty }) => empty?.(tools))}
      {apps?.map((app) => (
        <Fragment key={app.id}>{views.map(({ panel }) => panel(app, tools))}</Fragment>
      ))}
      {apps && views.map(({ suggestions }) => suggestions?.(apps, tools))}
      {adding && (
        <Dialog title="Add from the web" onClose={() => setAdding(false)}>
          <AddFromWeb
            importer={tools.importer}
            options={views.flatMap(({ webOption }) => webOption ?? [])}
            onClose={() => setAdding(false)}
          />
        </Dialog>
      )}
    </>
  );
}
