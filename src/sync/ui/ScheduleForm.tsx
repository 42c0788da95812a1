import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CardcaseError } from '../../core/errors.ts';
import { ask, useQuery } from '../../platform/ui/ask.ts';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { useNewPassphrase } from '../../platform/ui/vault/new-passphrase.tsx';
import type { Plan } from '../schedule.ts';

/** To be called straight from a click, since the browser asks only then. */
export async function allowSaving(to: Plan['to']): Promise<void> {
  if (to === 'webdav' || (await chrome.permissions.request({ permissions: ['downloads'] }))) return;
  throw new CardcaseError(
    'not-allowed',
    'Cardcase needs your permission to save to the downloads folder.',
  );
}

export function ScheduleForm({ plan, onClose }: { plan?: Plan; onClose: () => void }): VNode {
  const folder = useQuery('webdav.place', {}).value;
  const [chosen, setChosen] = useState(plan?.to);
  const [days, setDays] = useState(plan?.days ?? 1);
  const [fields, read] = useNewPassphrase();
  const to = folder ? (chosen ?? 'webdav') : 'downloads';
  async function save(): Promise<void> {
    const passphrase = read();
    await allowSaving(to);
    await ask('schedule.set', { to, days, passphrase });
    onClose();
  }
  const stop = {
    label: 'Turn off',
    danger: true,
    run: () => ask('schedule.stop', {}).then(onClose),
  };
  return (
    <Form
      submitLabel={plan ? 'Save' : 'Turn on'}
      submit={save}
      onCancel={onClose}
      extras={plan ? [stop] : []}
    >
      <div class="fields">
        <label class="field">
          <span>Save to</span>
          <select
            value={to}
            onChange={({ currentTarget: { value } }) =>
              setChosen(value === 'webdav' ? value : 'downloads')
            }
          >
            <option value="webdav" disabled={!folder}>
              My WebDAV folder{!folder && ' (none chosen yet)'}
            </option>
            <option value="downloads">The downloads folder</option>
          </select>
        </label>
        <label class="field">
          <span>How often</span>
          <select
            value={days}
            onChange={({ currentTarget: { value } }) => setDays(value === '7' ? 7 : 1)}
          >
            <option value={1}>Every day</option>
            <option value={7}>Every week</option>
          </select>
        </label>
      </div>
      <p class="muted">
        Choose a passphrase for the backups, and keep it somewhere else too. You will need it to
        restore one, and nobody can reset it.
      </p>
      {fields}
    </Form>
  );
}
