import type { ComponentChildren, VNode } from 'preact';
import { Form } from './kit/Form.tsx';
import { ask } from './ask.ts';
import { useNewPassphrase } from './vault/new-passphrase.tsx';
import { saveFile } from './save-file.ts';
import { fromBase64 } from '../../core/bytes.ts';
import { Dialog } from './kit/Dialog.tsx';

interface Props {
  title: string;
  fileName: string;
  /** Has the worker make the file, and gives the handle to read it by. */
  make: (passphrase: string) => Promise<string>;
  /** A sentence on the file. */
  about: string;
  onClose: () => void;
  children?: ComponentChildren;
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

/** For an encrypted file that holds cards. */
export function ExportDialog({ title, fileName, make, about, onClose, children }: Props): VNode {
  const [fields, passphrase] = useNewPassphrase();
  async function save(): Promise<void> {
    saveFile(fileName, await fetchExport(await make(passphrase())));
    onClose();
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <Form submitLabel="Save file" submit={save} onCancel={onClose}>
        <p>Whoever has the file and its passphrase can be you at your sites. {about}</p>
        {children}
        {fields}
      </Form>
    </Dialog>
  );
}
