import type { VNode } from 'preact';
import { Form } from '../kit/Form.tsx';
import { ask } from '../ask.ts';

export function EraseForm({ onClose }: { onClose: () => void }): VNode {
  return (
    <Form
      submitLabel="Erase all cards"
      submit={() => ask('vault.erase', {}).then(onClose)}
      onCancel={onClose}
    >
      <p>
        Without the passphrase, your cards cannot be opened. You can erase them, start again and
        restore a backup. Lists and apps stay, but what apps have stored is erased too.
      </p>
      <label class="row">
        <input type="checkbox" required />I understand that this cannot be undone
      </label>
    </Form>
  );
}
