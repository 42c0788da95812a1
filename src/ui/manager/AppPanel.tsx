import type { VNode } from 'preact';
import type { App } from '../../apps/app.ts';
import { count } from '../../core/words.ts';
import { FailureNotice } from '../components/Notice.tsx';
import { Switch } from '../components/Switch.tsx';
import type { OfferUndo } from '../components/undo.tsx';
import { ask, useAction } from '../worker.ts';

export function AppPanel({ app, offerUndo }: { app: App; offerUndo: OfferUndo }): VNode {
  const { id, name } = app;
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
            {count(app.rowCount, 'row')} from <bdi>{app.source.fileName}</bdi>
          </p>
        </div>
        <Switch
          label="Everywhere"
          of={name}
          on={app.appEnabled}
          save={(on) => ask('apps.switch', { id, on })}
        />
        <button
          class="button quiet danger"
          aria-label={`Delete ${name}`}
          onClick={() => action.run(remove)}
        >
          Delete
        </button>
      </div>
      {app.disabledSites.map((host) => (
        <p key={host} class="row muted">
          Off on {host}
          <button
            class="button quiet"
            aria-label={`Turn on ${name} on ${host}`}
            onClick={() => action.run(() => ask('apps.switch', { id, on: true, host }))}
          >
            Turn on
          </button>
        </p>
      ))}
      <FailureNotice failure={action.failure} />
    </section>
  );
}
