import type { VNode } from 'preact';
import { AppProblem } from '../components/AppProblem.tsx';
import { FailureNotice } from '../components/Notice.tsx';
import { Switch } from '../components/Switch.tsx';
import { openManager } from '../open-manager.ts';
import { ask, useQuery } from '../worker.ts';
import type { CurrentSite } from './current-site.ts';
import { LayoutWarning } from './LayoutWarning.tsx';

export function SiteApps({ site: { host, tabId } }: { site: CurrentSite }): VNode {
  const { value: apps, failure } = useQuery('apps.list', { host }, 'apps', 'status');
  return (
    <section class="stack">
      <h2 class="one-line">{host ? `Apps on ${host}` : 'Apps on this page'}</h2>
      <FailureNotice failure={failure} />
      {tabId !== undefined && <LayoutWarning tabId={tabId} />}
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
              on={app.appEnabled && !app.disabledSites.includes(host)}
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
          <AppProblem app={app} />
        </div>
      ))}
    </section>
  );
}
