import type { VNode } from 'preact';
import { count } from '../../../core/words.ts';
import type { SealedPreview } from '../../../messages/views.ts';
import { ask } from '../../worker.ts';
import { PasswordImport } from './PasswordImport.tsx';
import type { PreviewProps } from './PreviewForm.tsx';
import { ALL_HERE, RestoreFindings } from './RestoreFindings.tsx';

export function SealedImport({ importer, file, preview }: PreviewProps<SealedPreview>): VNode {
  const backup = preview.holds === 'backup';
  async function save(job: string, passphrase: string): Promise<string> {
    const { cards, apps } = await ask('import.sealed', { job, file, passphrase });
    const changes = `Added or updated ${count(cards, 'card')}${backup ? ` and ${count(apps, 'app')}` : ''}.`;
    return cards + apps > 0 ? changes : ALL_HERE;
  }
  return (
    <PasswordImport
      importer={importer}
      file={file}
      verb={backup ? 'Restore' : 'Import'}
      confirmLabel={backup ? 'Restore' : 'Add card'}
      fieldLabel="The file’s passphrase"
      look={async (job, passphrase) => (
        <RestoreFindings preview={await ask('import.previewSealed', { job, file, passphrase })} />
      )}
      save={save}
    />
  );
}
