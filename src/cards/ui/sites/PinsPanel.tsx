import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { toBase64 } from '../../../core/bytes.ts';
import { checkCount, limits } from '../../../core/limits.ts';
import { decodeText } from '../../../core/text.ts';
import { when } from '../../../core/words.ts';
import { Dialog } from '../../../platform/ui/kit/Dialog.tsx';
import { Form } from '../../../platform/ui/kit/Form.tsx';
import { FailureNotice } from '../../../platform/ui/kit/Notice.tsx';
import { useDraft } from '../../../platform/ui/drafts.ts';
import { ask, useAction, useQuery } from '../../../platform/ui/ask.ts';
import { TextField } from '../../../platform/ui/kit/fields.tsx';

const DER_START = 0x30;

async function certificateIn(file?: File): Promise<string> {
  checkCount('A certificate', file?.size ?? 0, limits.certificateChars, 'byte');
  const bytes = new Uint8Array((await file?.arrayBuffer()) ?? []);
  return bytes[0] === DER_START ? toBase64(bytes) : decodeText(bytes).text;
}

function PinForm({ onClose }: { onClose: () => void }): VNode {
  const draft = useDraft('pin', { site: '', fileName: '', certificate: '' });
  const { site, fileName, certificate } = draft.value;
  const [file, setFile] = useState<File>();
  function choose(chosen?: File): void {
    setFile(chosen);
    // A file that cannot be read is reported when the form is sent.
    void certificateIn(chosen)
      .catch(() => '')
      .then((text) => draft.change({ fileName: chosen?.name ?? '', certificate: text }));
  }
  async function pin(): Promise<void> {
    await ask('pins.set', {
      site,
      certificate: file ? await certificateIn(file) : certificate,
    });
    draft.end();
    onClose();
  }
  return (
    <Form submitLabel="Pin" submit={pin} onCancel={onClose} draft={draft}>
      <TextField
        label="Site"
        required
        placeholder="https://shop.example"
        value={site}
        onChange={(value) => draft.change({ site: value })}
      />
      <label class="field">
        <span>Its certificate (PEM or DER), which the browser’s certificate viewer can save</span>
        <input
          required={!certificate}
          type="file"
          onChange={(event) => choose(event.currentTarget.files?.[0])}
        />
      </label>
      {certificate && !file && (
        <p class="muted">
          Chosen earlier: <bdi>{fileName}</bdi>
        </p>
      )}
    </Form>
  );
}

export function PinsPanel(): VNode | null {
  const { value: pins } = useQuery('pins.list', {}, 'sharing', 'vault');
  const [adding, setAdding] = useState(false);
  const action = useAction();
  if (!pins) return null;
  return (
    <section class="panel stack">
      <div class="row">
        <h2 class="grow">Site certificates</h2>
        <button class="button" onClick={() => setAdding(true)}>
          Pin a certificate
        </button>
      </div>
      <p class="muted">
        Some sites made for CardSpace accept only tokens that are encrypted to their certificate,
        which an extension cannot see. Pin it here. Your ID at the site stays the same.
      </p>
      <FailureNotice failure={action.failure} />
      {pins.map(({ origin, name, notAfter }) => (
        <div key={origin} class="row">
          <p class="grow">
            <b>{origin}</b>{' '}
            <span class="muted">
              <bdi>{name}</bdi>, valid until {when(notAfter)}
            </span>
          </p>
          <button
            class="button quiet danger"
            aria-label={`Unpin ${origin}`}
            onClick={() => action.run(() => ask('pins.set', { site: origin }))}
          >
            Unpin
          </button>
        </div>
      ))}
      {adding && (
        <Dialog title="Pin a certificate" onClose={() => setAdding(false)}>
          <PinForm onClose={() => setAdding(false)} />
        </Dialog>
      )}
    </section>
  );
}
