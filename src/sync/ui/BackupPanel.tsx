import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { when } from '../../core/words.ts';
import type { VaultView } from '../../platform/messages/vault.ts';
import { SealedExport } from './SealedExport.tsx';

interface Props {
  vault: VaultView;
  /** Buttons for other formats. */
  children?: ComponentChildren;
}

export function BackupPanel({ vault: { locked, backedUpAt }, children }: Props): VNode {
  const [saving, setSaving] = useState(false);
  return (
    <section class="panel stack">
      <h2>Backup</h2>
      <p class="muted">
        One encrypted file with your cards, their history, your lists, your apps and your settings.
        To restore it, here or in another browser, choose <b>Import a file</b>.
      </p>
      <div class="row">
        <button class="button primary" disabled={locked} onClick={() => setSaving(true)}>
          Make a backup
        </button>
        <span class="muted grow">
          {backedUpAt > 0 ? `The last one is from ${when(backedUpAt)}.` : 'You have none yet.'}
        </span>
        {children}
      </div>
      {saving && (
        <SealedExport
          title="Make a backup"
          name={`Backup ${new Date().toISOString().slice(0, 10)}`}
          onClose={() => setSaving(false)}
        />
      )}
    </section>
  );
}
