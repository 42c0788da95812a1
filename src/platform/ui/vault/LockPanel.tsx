import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { VaultView } from '../../messages/vault.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { FailureNotice } from '../kit/Notice.tsx';
import { Unlock } from './Unlock.tsx';
import { ask, useAction } from '../ask.ts';
import { EraseForm } from './EraseForm.tsx';
import { OldKeyNotice } from './OldKeyNotice.tsx';
import { PassphraseForm, type PassphraseTask } from './PassphraseForm.tsx';

type Task = PassphraseTask | 'Forgotten passphrase';

const idleTimes = [
  [1, 'after 1 minute without use'],
  [5, 'after 5 minutes without use'],
  [15, 'after 15 minutes without use'],
  [60, 'after 1 hour without use'],
  [240, 'after 4 hours without use'],
  [0, 'only when the browser closes'],
] as const;

export function LockPanel({
  vault: { hasPassphrase, locked, idleMinutes, mayHaveOldKey },
}: {
  vault: VaultView;
}): VNode {
  const [task, setTask] = useState<Task>();
  const action = useAction();
  const close = (): void => setTask(undefined);
  const opener = (opens: Task): VNode => (
    <button class="button" onClick={() => setTask(opens)}>
      {opens}
    </button>
  );

  return (
    <section class="panel stack">
      <h2>Passphrase</h2>
      <p class="muted">
        {hasPassphrase
          ? 'Your cards are encrypted with your passphrase, and lock when the browser closes. Lists work while they are locked.'
          : 'Your cards are encrypted with a key that is kept in this browser. A passphrase also protects them from someone who uses or copies it.'}
      </p>
      {hasPassphrase && mayHaveOldKey && <OldKeyNotice />}
      {!hasPassphrase && <div>{opener('Set passphrase')}</div>}
      {locked && <Unlock onForgotten={() => setTask('Forgotten passphrase')} />}
      {hasPassphrase && !locked && (
        <>
          <label class="field narrow">
            <span>Lock by itself</span>
            <select
              value={idleMinutes}
              onChange={({ currentTarget: { value } }) =>
                action.run(() => ask('vault.setIdleMinutes', { minutes: Number(value) }))
              }
            >
              {idleTimes.map(([minutes, label]) => (
                <option key={minutes} value={minutes}>
                  {label}
                </option>
              ))}
              {!idleTimes.some(([minutes]) => minutes === idleMinutes) && (
                <option value={idleMinutes}>after {idleMinutes} minutes without use</option>
              )}
            </select>
          </label>
          <div class="row wrap">
            <button class="button" onClick={() => action.run(() => ask('vault.lock', {}))}>
              Lock now
            </button>
            {opener('Change passphrase')}
            {opener('Remove passphrase')}
          </div>
        </>
      )}
      <FailureNotice failure={action.failure} />
      {task && (
        <Dialog title={task} onClose={close}>
          {task === 'Forgotten passphrase' ? (
            <EraseForm onClose={close} />
          ) : (
            <PassphraseForm task={task} onClose={close} />
          )}
        </Dialog>
      )}
    </section>
  );
}
