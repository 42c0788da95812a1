import type { VNode } from 'preact';
import type { ScriptApp } from '../app.ts';
import { count, excerpt } from '../../core/words.ts';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import type { OfferUndo } from '../../platform/ui/kit/undo.tsx';
import { UnlockOrFailure } from '../../platform/ui/vault/Unlock.tsx';
import { ask, useAction, useQuery } from '../../platform/ui/ask.ts';

const SHOWN_ROWS = 200;

export function AppData({
  app: { id, name },
  offerUndo,
}: {
  app: ScriptApp;
  offerUndo: OfferUndo;
}): VNode {
  const { value: pairs, failure } = useQuery('scripts.data', { id }, 'app-data', 'apps', 'vault');
  const action = useAction();

  async function erase(): Promise<void> {
    await ask('scripts.setData', { id, pairs: [] });
    offerUndo(`Erased the data of “${name}”.`, () =>
      ask('scripts.setData', { id, pairs: pairs ?? [] }),
    );
  }

  return (
    <section class="panel stack">
      <div class="row">
        <h2 class="grow">Stored data</h2>
        {pairs?.length ? (
          <button class="button quiet danger" onClick={() => action.run(erase)}>
            Erase data
          </button>
        ) : null}
      </div>
      <UnlockOrFailure failure={failure} />
      <FailureNotice failure={action.failure} />
      {pairs?.length === 0 && <p class="muted">The app has stored nothing.</p>}
      {pairs?.length ? (
        <div class="scroll" role="group" aria-label="Stored values" tabIndex={0}>
          <table class="stored">
            <tbody>
              {pairs.slice(0, SHOWN_ROWS).map(([key, value]) => (
                <tr key={key}>
                  <td dir="auto">{excerpt(key, 200)}</td>
                  <td dir="auto">
                    {excerpt(typeof value === 'string' ? value : JSON.stringify(value), 1000)}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          {pairs.length > SHOWN_ROWS && (
            <p class="muted">
              And {count(pairs.length - SHOWN_ROWS, 'more value')}. An export has them all.
            </p>
          )}
        </div>
      ) : null}
    </section>
  );
}
