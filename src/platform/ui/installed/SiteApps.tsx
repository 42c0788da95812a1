import type { VNode } from 'preact';
import { AppProblem } from './AppProblem.tsx';
import { FailureNotice, Notice } from '../kit/Notice.tsx';
import { Switch } from '../kit/Switch.tsx';
import { openManager } from '../open-manager.ts';
import { ask, useQuery } from '../ask.ts';
import type { CurrentSite } from '../current-site.ts';
import { LayoutWarning } from '../../../lists/ui/LayoutWarning.tsx';
import type { App } from '../../../apps/app.ts';
import { isListed } from '../../../core/app-sites.ts';
import { limits } from '../../../core/limits.ts';
import { UserScriptsNotice, useScriptsStatus } from '../../../apps/ui/UserScriptsNotice.tsx';
import { AddAppHere } from '../../../apps/ui/AddAppHere.tsx';

export function SiteApps({ site: { host, tabId } }: { site: CurrentSite }): VNode {
  const { value: apps, failure } = useQuery('apps.list', { host }, 'apps', 'status');
  const status = useScriptsStatus();
  const isOnHere = (app: App): boolean => app.appEnabled && !isListed(app.disabledSites, host);
  const scripts = apps?.filter((app) => app.serviceType !== 'list' && isOnHere(app)) ?? [];
  return (
    <section class="stack">
      <h2 class="one-line">{host ? `Apps on ${host}` : 'Apps on this page'}</h2>
      <FailureNotice failure={failure} />
      <UserScriptsNotice status={status} />
      {scripts.length > limits.appsOnPage && (
        <Notice tone="warning">
          The browser runs only {limits.appsOnPage} apps on a page, and {scripts.length} are on
          here. Turn some off and reload.
        </Notice>
      )}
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
              on={isOnHere(app)}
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
          <AppProblem app={app} status={status} />
        </div>
      ))}
      {host && apps && <AddAppHere host={host} here={apps} />}
    </section>
  );
}
