import type { VNode } from 'preact';
import { Form } from './kit/Form.tsx';
import { ask } from './ask.ts';
import { useNewPassphrase } from './vault/new-passphrase.tsx';
import { saveFile } from './save-file.ts';
import { fromBase64 } from '../../core/bytes.ts';
import { Notice } from './kit/Notice.tsx';

interface Props {
  /** Absent for a backup of everything. */
  cardId?: string;
  fileName: string;
  /** Whether it is to be a .crds file, for another selector. */
  crds?: boolean;
  onClose: () => void;
}

async function fetchExport(handle: string): Promise<Blob> {
  const parts: BlobPart[] = [];
  for (let piece = 0, last = false; !last; piece++) {
    const read = await ask('export.read', { handle, piece });
    parts.push(fromBase64(read.data));
    last = read.last;
  }
  return new Blob(parts, { type: 'application/octet-stream' });
}

export function ExportForm({ cardId, fileName, crds, onClose }: Props): VNode {
  const [fields, passphrase] = useNewPassphrase();
  async function save(): Promise<void> {
    const handle = await ask(crds ? 'export.crds' : 'export.seal', {
      cardId,
      passphrase: passphrase(),
    });
    saveFile(`${fileName}.${crds ? 'crds' : 'cardcase'}`, await fetchExport(handle));
    onClose();
  }
  return (
    <Form submitLabel="Save file" submit={save} onCancel={onClose}>
      <p>
        Whoever has the file and its passphrase can be you at your sites.{' '}
        {crds
          ? 'It holds your personal cards with their standard values, and your managed Information Cards.'
          : 'Without the passphrase, nobody can open it.'}
      </p>
      {crds && (
        <Notice tone="warning">
          This format’s encryption is weak beside Cardcase’s own backup: its passphrase is quick to
          guess. Choose a long one, and delete the file once you have moved your cards.
        </Notice>
      )}
      {fields}
    </Form>
  );
}
