import type { VNode } from 'preact';
import type { App } from '../../platform/installed.ts';
import { ask, useAction, useQuery } from '../../platform/ui/ask.ts';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import { isScript } from '../app.ts';

/** Adds this site to the `enabledSites` of an app that was not made for it. */
export function AddAppHere({ host, here }: { host: string; here: App[] }): VNode | null {
  const { value: all = [] } = useQuery('apps.list', {}, 'apps');
  const action = useAction();
  const others = all.filter(isScript).filter((app) => !here.some(({ id }) => id === app.id));
  if (others.length === 0) return null;
  return (
    <details>
      <summary>Run another app here</summary>
      {others.map((app) => (
        <p key={app.id} class="row">
          <span class="grow one-line" dir="auto">
            {app.name} {app.cardId && <span class="muted">(reads a card)</span>}
          </span>
          <button
            class="button quiet"
            aria-label={`Add ${app.name} to ${host}`}
            onClick={() => action.run(() => ask('apps.switch', { id: app.id, on: true, host }))}
          >
            Add
          </button>
        </p>
      ))}
      <FailureNotice failure={action.failure} />
    </details>
  );
}
