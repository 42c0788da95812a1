import type { VNode } from 'preact';
import type { App } from '../../../apps/app.ts';
import { AppProblem } from './AppProblem.tsx';
import { FailureNotice } from '../kit/Notice.tsx';
import { Switch } from '../kit/Switch.tsx';
import type { OfferUndo } from '../kit/undo.tsx';
import { ask, useAction } from '../ask.ts';
import { Progress } from '../kit/Progress.tsx';
import { describeSource } from '../../../lists/ui/describe-source.ts';
import type { ScriptsStatus } from '../../messages/views.ts';
import { describeReach, describeSite } from '../../../apps/ui/describe.ts';

interface Props {
  app: App;
  status?: ScriptsStatus;
  offerUndo: OfferUndo;
}

export function AppPanel({ app, status, offerUndo }: Props): VNode {
  const page = app.serviceType === 'list' ? 'Rows' : 'Details';
  const { id, name, source } = app;
  const refreshing = useAction();
  const action = useAction();

  async function remove(): Promise<void> {
    await ask('apps.setRemoved', { id, removed: true });
    offerUndo(`Deleted “${name}”.`, () => ask('apps.setRemoved', { id, removed: false }));
  }

  return (
    <section class="panel stack">
      <div class="row">
        <div class="grow">
          <h2 class="one-line" dir="auto">
            {name}
          </h2>
          <p class="muted">
            {app.serviceType === 'list' ? describeSource(app) : describeReach(app)}
          </p>
        </div>
        <Switch
          label="Everywhere"
          of={name}
          on={app.appEnabled}
          save={(on) => ask('apps.switch', { id, on })}
        />
        {source.kind === 'subscription' && (
          <button
            class="button quiet"
            aria-label={`Refresh ${name}`}
            onClick={() => refreshing.run(() => ask('lists.refresh', { id }))}
          >
            Refresh
          </button>
        )}
        {source.kind !== 'service' && (
          <a class="button quiet" href={`#apps/${id}`} aria-label={`${page} of ${name}`}>
            {page}
          </a>
        )}
        <button
          class="button quiet danger"
          aria-label={`Delete ${name}`}
          onClick={() => action.run(remove)}
        >
          Delete
        </button>
      </div>
      {refreshing.busy && (
        <Progress job={id} name={name} onCancel={() => void ask('job.cancel', { job: id })} />
      )}
      <AppProblem app={app} status={status} />
      {app.disabledSites.map((host) => (
        <p key={host} class="row muted">
          Off on {describeSite(host)}
          <button
            class="button quiet"
            aria-label={`Turn on ${name} on ${host}`}
            onClick={() => action.run(() => ask('apps.forgetSite', { id, site: host }))}
          >
            Turn on
          </button>
        </p>
      ))}
      {app.serviceType !== 'list' &&
        app.enabledSites
          .filter((site) => !app.disabledSites.includes(site))
          .map((site) => (
            <p key={site} class="row muted">
              Added to {describeSite(site)}
              <button
                class="button quiet"
                aria-label={`Remove ${name} from ${site}`}
                onClick={() => action.run(() => ask('apps.forgetSite', { id, site }))}
              >
                Remove
              </button>
            </p>
          ))}
      <FailureNotice failure={action.failure ?? refreshing.failure} />
    </section>
  );
}
