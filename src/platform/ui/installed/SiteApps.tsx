import type { VNode } from 'preact';
import { isOnAt } from '../../installed.ts';
import { ask, useQuery } from '../ask.ts';
import type { CurrentSite } from '../current-site.ts';
import { FailureNotice } from '../kit/Notice.tsx';
import { Switch } from '../kit/Switch.tsx';
import { openManager } from '../open-manager.ts';
import type { SiteView } from './views.ts';

export function SiteApps({ site, views }: { site: CurrentSite; views: SiteView[] }): VNode {
  const { host } = site;
  const { value: apps, failure } = useQuery('apps.list', { host }, 'apps', 'status');
  return (
    <section class="stack">
      <h2 class="one-line">{host ? `Apps on ${host}` : 'Apps on this page'}</h2>
      <FailureNotice failure={failure} />
      {views.map(({ above }) => above?.(site, apps ?? []))}
      {apps?.length === 0 && (
        <p class="row muted">
          <span class="grow">No app runs here.</span>
          <button class="button quiet" onClick={() => openManager('apps')}>
            Lists and apps
          </button>
        </p>
      )}
      {apps?.map((app) => (
        <div key={app.id} class="panel stack site-app">
          <h3 class="one-line" dir="auto">
            {app.name}
          </h3>
          <div class="fields">
            <Switch
              label="On this site"
              of={app.name}
              on={isOnAt(app, host)}
              disabled={!app.appEnabled}
              save={(on) => ask('apps.switch', { id: app.id, on, host })}
            />
            <Switch
              label="Everywhere"
              of={app.name}
              on={app.appEnabled}
              save={(on) => ask('apps.switch', { id: app.id, on })}
            />
          </div>
          {views.map(({ problem }) => problem(app))}
        </div>
      ))}
      {apps && views.map(({ below }) => below?.(site, apps))}
    </section>
  );
}
