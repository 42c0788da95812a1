import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Failure } from '../../../core/errors.ts';
import { openManager } from '../open-manager.ts';
import { ask } from '../ask.ts';
import { PassphraseField } from '../kit/fields.tsx';
import { Form } from '../kit/Form.tsx';
import { FailureNotice } from '../kit/Notice.tsx';

export function Unlock({
  onForgotten = () => openManager('settings'),
}: {
  onForgotten?: () => void;
}): VNode {
  const [passphrase, setPassphrase] = useState('');
  return (
    <div class="panel stack unlock">
      <p>Your cards are locked.</p>
      <Form
        submitLabel="Unlock"
        submit={() => ask('vault.unlock', { passphrase })}
        extras={[{ label: 'Forgotten passphrase', run: () => Promise.resolve().then(onForgotten) }]}
      >
        <PassphraseField label="Passphrase" value={passphrase} onChange={setPassphrase} />
      </Form>
    </div>
  );
}

/** For a view that reads from the vault: being locked is not an error but the next step. */
export function UnlockOrFailure({ failure }: { failure?: Failure }): VNode {
  return failure?.code === 'locked' ? <Unlock /> : <FailureNotice failure={failure} />;
}
