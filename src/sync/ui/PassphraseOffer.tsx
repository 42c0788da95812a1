import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ask, useQuery } from '../../platform/ui/ask.ts';
import { Dialog } from '../../platform/ui/kit/Dialog.tsx';
import { PassphraseForm } from '../../platform/ui/vault/PassphraseForm.tsx';

/** Restored cards that had a passphrase would otherwise be without one, unnoticed. */
export function PassphraseOffer(): VNode | null {
  const { value: offered } = useQuery('backup.offersPassphrase', {}, 'vault', 'settings');
  const [open, setOpen] = useState(false);
  if (!offered) return null;
  const close = (): void => setOpen(false);
  return (
    <>
      <div class="notice row wrap">
        <span class="grow">
          The cards that you restored had a passphrase. In this browser they have none yet.
        </span>
        <button class="button" onClick={() => setOpen(true)}>
          Set a passphrase
        </button>
        <button class="button quiet" onClick={() => void ask('backup.endOffer', {})}>
          Not now
        </button>
      </div>
      {open && (
        <Dialog title="Set passphrase" onClose={close}>
          <PassphraseForm task="Set passphrase" onClose={close} />
        </Dialog>
      )}
    </>
  );
}
