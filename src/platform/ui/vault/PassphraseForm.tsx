import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { PassphraseField } from '../kit/fields.tsx';
import { Form } from '../kit/Form.tsx';
import { ask } from '../ask.ts';
import { useNewPassphrase } from './new-passphrase.tsx';

export type PassphraseTask = 'Set passphrase' | 'Change passphrase' | 'Remove passphrase';

export function PassphraseForm({
  task,
  onClose,
}: {
  task: PassphraseTask;
  onClose: () => void;
}): VNode {
  const [current, setCurrent] = useState('');
  const [fields, read] = useNewPassphrase();
  const removing = task === 'Remove passphrase';
  async function save(): Promise<void> {
    await ask('vault.setPassphrase', { current, next: removing ? undefined : read() });
    onClose();
  }
  return (
    <Form submitLabel={task} submit={save} onCancel={onClose}>
      {task !== 'Set passphrase' && (
        <PassphraseField label="Current passphrase" value={current} onChange={setCurrent} />
      )}
      {!removing && fields}
      <p class="muted">
        {removing
          ? 'Anyone who can use this browser will be able to use your cards.'
          : 'Nobody can reset it. If you forget it, only a backup brings your cards back.'}
      </p>
    </Form>
  );
}
