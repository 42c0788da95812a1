import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ask } from '../../platform/ui/ask.ts';
import { PasswordImport } from '../../platform/ui/import/PasswordImport.tsx';
import type { PreviewProps } from '../../platform/ui/import/PreviewForm.tsx';
import type { SealedPreview } from '../messages.ts';
import type { RestoreReview } from '../restore.ts';
import { RestoreFindings } from './RestoreFindings.tsx';
import { reportOf } from './restore-words.ts';
import type { ChangeViews } from '../../platform/ui/import/changes.ts';

type Props = PreviewProps<SealedPreview> & { views: ChangeViews };

export function SealedImport({ importer, file, preview, views }: Props): VNode {
  const backup = preview.holds === 'backup';
  const [switches, setSwitches] = useState<RestoreReview['switches']>({});
  return (
    <PasswordImport
      importer={importer}
      file={file}
      verb={backup ? 'Restore' : 'Import'}
      confirmLabel={backup ? 'Restore' : 'Add card'}
      fieldLabel="The file’s passphrase"
      look={(job, passphrase) => ask('import.previewSealed', { job, file, passphrase })}
      show={(changes) => (
        <RestoreFindings
          views={views}
          changes={changes}
          switches={switches}
          onSwitch={(index, on) => setSwitches({ ...switches, [index]: on })}
        />
      )}
      save={async (job, passphrase, { fingerprint }) =>
        reportOf(
          views,
          await ask('import.sealed', { job, file, passphrase, review: { fingerprint, switches } }),
        )
      }
    />
  );
}
