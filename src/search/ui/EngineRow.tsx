import type { VNode } from 'preact';
import { ago, listOf } from '../../core/words.ts';
import { ask, useAction } from '../../platform/ui/ask.ts';
import { FailureNotice, Notice } from '../../platform/ui/kit/Notice.tsx';
import { Switch } from '../../platform/ui/kit/Switch.tsx';
import type { OfferUndo } from '../../platform/ui/kit/undo.tsx';
import { addedHosts, idOf, overridden, type EngineSet } from '../definitions.ts';
import { BadSelectors } from './BadSelectors.tsx';
import { describeReach } from './describe.ts';

function describeSource({ source, updatedAt }: EngineSet): string {
  if (source.kind === 'searxng') return '';
  if (source.kind === 'file') return `From ${source.fileName}.`;
  return `From ${source.url}, updated ${ago(updatedAt, Date.now())}.`;
}

export function EngineRow({ set, offerUndo }: { set: EngineSet; offerUndo: OfferUndo }): VNode {
  const { name, on, source, definitions, waiting, problem } = set;
  const id = idOf(source);
  const action = useAction();
  const hosts = addedHosts(waiting ?? [], definitions);

  async function remove(): Promise<void> {
    await ask('engines.remove', { set: id });
    offerUndo(`“${name}” was removed.`, () => ask('engines.putBack', { removed: set }));
  }

  return (
    <div class="stack" role="group" aria-label={name}>
      <div class="row wrap">
        <p class="grow">
          <b dir="auto">{name}</b>
          <br />
          <span class="muted">
            {describeReach(addedHosts(definitions), overridden(definitions))} {describeSource(set)}
          </span>
        </p>
        {source.kind === 'subscription' && (
          <button
            class="button quiet"
            disabled={action.busy}
            onClick={() => action.run(() => ask('engines.refresh', { set: id }))}
          >
            Refresh
          </button>
        )}
        <button class="button quiet danger" onClick={() => action.run(remove)}>
          Remove
        </button>
        <Switch
          label="On"
          of={name}
          on={on}
          save={(to) => ask('engines.switch', { set: id, on: to })}
        />
      </div>
      <FailureNotice failure={action.failure} />
      {problem && (
        <Notice tone="warning">
          The last refresh failed, so the earlier definitions stay. {problem}
        </Notice>
      )}
      {waiting && (
        <Notice tone="warning">
          <span class="grow">
            An update is waiting. With it, your notes would also show on <b>{listOf(hosts)}</b>.
          </span>
          <button
            class="button"
            onClick={() => action.run(() => ask('engines.acceptUpdate', { set: id, hosts }))}
          >
            Allow and update
          </button>
        </Notice>
      )}
      <BadSelectors definitions={definitions} />
    </div>
  );
}
