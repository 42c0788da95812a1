import type { VNode } from 'preact';
import { FailureNotice } from '../components/Notice.tsx';
import { Switch } from '../components/Switch.tsx';
import { openManager } from '../open-manager.ts';
import { ask, useQuery } from '../worker.ts';
import type { CurrentSite } from './current-site.ts';

export function SiteApps({ site: { host } }: { site: CurrentSite }): VNode {
  const { value: apps, failure } = useQuery('apps.list', { host }, 'apps');
  return (
    <section class="stack">
      <h2 class="one-line">{host ? `Apps on ${host}` : 'Apps on this page'}</h2>
      <FailureNotice failure={failure} />
      {apps?.length === 0 && (
        <div class="empty stack">
          <p>No app runs here. A list shows your notes on search results.</p>
          <button class="button" onClick={() => openManager('apps')}>
            Open lists and apps
          </button>
        </div>
      )}
      {apps?.map(({ id, name, appEnabled, disabledSites }) => (
        <div key={id} class="panel stack site-app">
          <h3 class="one-line" dir="auto">
            {name}
          </h3>
          <div class="fields">
            <Switch
              label="On this site"
              of={name}
              on={appEnabled && !disabledSites.includes(host)}
              disabled={!appEnabled}
              save={(on) => ask('apps.switch', { id, on, host })}
            />
            <Switch
              label="Everywhere"
              of={name}
              on={appEnabled}
              save={(on) => ask('apps.switch', { id, on })}
            />
          </div>
        </div>
      ))}
    </section>
  );
}
