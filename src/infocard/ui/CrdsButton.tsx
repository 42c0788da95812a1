import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ask } from '../../platform/ui/ask.ts';
import { ExportDialog } from '../../platform/ui/ExportDialog.tsx';
import { Notice } from '../../platform/ui/kit/Notice.tsx';

/** Exports the cards for another selector. */
export function CrdsButton({ locked }: { locked: boolean }): VNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button class="button quiet" disabled={locked} onClick={() => setOpen(true)}>
        Export for CardSpace (.crds)
      </button>
      {open && (
        <ExportDialog
          title="Export for CardSpace"
          fileName="Cards.crds"
          make={(passphrase) => ask('export.crds', { passphrase })}
          about="It holds your personal cards with their standard values, and your managed Information Cards."
          onClose={() => setOpen(false)}
        >
          <Notice tone="warning">
            This format’s encryption is weak beside Cardcase’s own backup: its passphrase is quick
            to guess. Choose a long one, and delete the file once you have moved your cards.
          </Notice>
        </ExportDialog>
      )}
    </>
  );
}
