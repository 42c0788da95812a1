import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CardView } from '../../cards/card.ts';
import { ask } from '../../platform/ui/ask.ts';
import { ExportDialog } from '../../platform/ui/ExportDialog.tsx';

interface Props {
  title: string;
  name: string;
  /** Absent for a backup of everything. */
  cardId?: string;
  onClose: () => void;
}

export function SealedExport({ title, name, cardId, onClose }: Props): VNode {
  return (
    <ExportDialog
      title={title}
      fileName={`${name}.cardcase`}
      make={(passphrase) => ask('export.seal', { cardId, passphrase })}
      about="Without the passphrase, nobody can open it."
      onClose={onClose}
    />
  );
}

export function CardFileButton({ card: { id, name } }: { card: CardView }): VNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button class="button" onClick={() => setOpen(true)}>
        Export card file
      </button>
      {open && (
        <SealedExport
          title="Export card file"
          name={name}
          cardId={id}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
