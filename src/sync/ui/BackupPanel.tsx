import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { when } from '../../core/words.ts';
import type { VaultView } from '../../platform/messages/vault.ts';
import { Dialog } from '../../platform/ui/kit/Dialog.tsx';
import { ExportForm } from '../../platform/ui/ExportForm.tsx';

export function BackupPanel({ vault: { locked, backedUpAt } }: { vault: VaultView }): VNode {
  const [saving, setSaving] = useState<'backup' | 'crds'>();
  const close = (): void => setSaving(undefined);
  return (
    <section class="panel stack">
      <h2>Backup</h2>
      <p class="muted">
        One encrypted file with your cards, their history, your lists, your apps and your settings.
        To restore it, here or in another browser, choose <b>Import a file</b>.
      </p>
      <div class="row">
        <button class="button primary" disabled={locked} onClick={() => setSaving('backup')}>
          Make a backup
        </button>
        <span class="muted grow">
          {backedUpAt > 0 ? `The last one is from ${when(backedUpAt)}.` : 'You have none yet.'}
        </span>
        <button class="button quiet" disabled={locked} onClick={() => setSaving('crds')}>
          Export for CardSpace (.crds)
        </button>
      </div>
      {saving === 'crds' && (
        <Dialog title="Export for CardSpace" onClose={close}>
          <ExportForm fileName="Cards" crds onClose={close} />
        </Dialog>
      )}
      {saving === 'backup' && (
        <Dialog title="Make a backup" onClose={close}>
          <ExportForm
            fileName={`Backup ${new Date().toISOString().slice(0, 10)}`}
            onClose={close}
          />
        </Dialog>
      )}
    </section>
  );
}
