import type { ComponentChildren, VNode } from 'preact';
import { describeSite } from '../../../core/app-sites.ts';
import type { Installed } from '../../installed.ts';
import { ask, useAction } from '../ask.ts';
import { FailureNotice } from '../kit/Notice.tsx';
import { Switch } from '../kit/Switch.tsx';
import type { OfferUndo } from '../kit/undo.tsx';

interface Props {
  app: Installed;
  about: string;
  /** What its own page is called, if it has one. */
  page?: string;
  button?: VNode | false;
  offerUndo: OfferUndo;
  children: ComponentChildren;
}

export function AppPanel({ app, about, page, button, offerUndo, children }: Props): VNode {
  const { id, name, disabledSites, enabledSites = [] } = app;
  const action = useAction();
  const forget = (site: string): void => action.run(() => ask('apps.forgetSite', { id, site }));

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
          <p class="muted">{about}</p>
        </div>
        <Switch
          label="Everywhere"
          of={name}
          on={app.appEnabled}
          save={(on) => ask('apps.switch', { id, on })}
        />
        {button}
        {page && (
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
      {children}
      {disabledSites.map((host) => (
        <p key={host} class="row muted">
          Off on {describeSite(host)}
          <button
            class="button quiet"
            aria-label={`Turn on ${name} on ${host}`}
            onClick={() => forget(host)}
          >
            Turn on
          </button>
        </p>
      ))}
      {enabledSites
        .filter((site) => !disabledSites.includes(site))
        .map((site) => (
          <p key={site} class="row muted">
            Added to {describeSite(site)}
            <button
              class="button quiet"
              aria-label={`Remove ${name} from ${site}`}
              onClick={() => forget(site)}
            >
              Remove
            </button>
          </p>
        ))}
      <FailureNotice failure={action.failure} />
    </section>
  );
}
