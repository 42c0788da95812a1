import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { when } from '../../core/words.ts';
import { ask, useAction, useQuery } from '../../platform/ui/ask.ts';
import { sentences } from '../../platform/ui/import/changes.ts';
import { Dialog } from '../../platform/ui/kit/Dialog.tsx';
import { FailureNotice, Notice } from '../../platform/ui/kit/Notice.tsx';
import type { ScheduleStatus } from '../schedule.ts';
import { allowSaving, ScheduleForm } from './ScheduleForm.tsx';

const places = {
  webdav: 'your WebDAV folder',
  downloads: '“Cardcase backups” in your downloads folder',
};

function about(status: ScheduleStatus | undefined): string {
  if (!status)
    return 'Cardcase can save a backup every day or week, to your WebDAV folder or the downloads folder, and keep the last ten.';
  const { plan, doneAt, dueAt, problem, running } = status;
  return sentences(
    plan &&
      `Every ${plan.days === 1 ? 'day' : 'week'} to ${places[plan.to]}. The last ten are kept.`,
    doneAt !== undefined && `Last saved and checked: ${when(doneAt)}.`,
    running ? 'Making one now…' : !problem && `Next due: ${when(dueAt)}.`,
  );
}

export function SchedulePanel({ locked }: { locked: boolean }): VNode {
  const { value: status, failure } = useQuery('schedule.status', {}, 'vault', 'settings');
  const [open, setOpen] = useState(false);
  const action = useAction();
  const close = (): void => setOpen(false);
  const plan = status?.plan;
  return (
    <section class="panel stack">
      <div class="row wrap">
        <h2 class="grow">Automatic backups</h2>
        {plan && (
          <button
            class="button"
            disabled={action.busy || status.running}
            onClick={() =>
              action.run(() => allowSaving(plan.to).then(() => ask('schedule.run', {})))
            }
          >
            Back up now
          </button>
        )}
        <button class="button" disabled={locked} onClick={() => setOpen(true)}>
          {status ? 'Change schedule' : 'Set a schedule'}
        </button>
      </div>
      <p class="muted">{about(status)}</p>
      {status?.problem && (
        <Notice tone="warning">
          <span class="address">
            Your automatic backup was not made. {status.problem}{' '}
            {plan && 'Cardcase will try again by itself.'}
          </span>
        </Notice>
      )}
      <FailureNotice failure={failure ?? action.failure} />
      {open && (
        <Dialog title="Automatic backups" onClose={close}>
          <ScheduleForm plan={plan} onClose={close} />
        </Dialog>
      )}
    </section>
  );
}
