import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../platform/ui/kit/Dialog.tsx';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import { ask, useQuery } from '../../platform/ui/ask.ts';
import type { Importer } from '../../platform/ui/import/importer.ts';
import { useNewPassphrase } from '../../platform/ui/vault/new-passphrase.tsx';
import { useServerFields } from '../../platform/ui/server-fields.tsx';

function ConnectForm({ address, onClose }: { address?: string; onClose: () => void }): VNode {
  const [fields, place, draft] = useServerFields(
    'https://cloud.example/dav/backups/',
    address ? { address } : {},
  );
  const forget = {
    label: 'Forget this folder',
    danger: true,
    run: () => ask('webdav.forget', {}).then(draft.end).then(onClose),
  };
  return (
    <Form
      submitLabel="Use this folder"
      submit={() => ask('webdav.connect', place).then(draft.end).then(onClose)}
      draft={draft}
      onCancel={onClose}
      extras={address ? [forget] : []}
    >
      {fields}
    </Form>
  );
}

function SaveForm({ onClose }: { onClose: () => void }): VNode {
  const [fields, passphrase] = useNewPassphrase();
  const save = async (): Promise<void> =>
    ask('webdav.save', { passphrase: passphrase() }).then(onClose);
  return (
    <Form submitLabel="Save backup" submit={save} onCancel={onClose}>
      <p>The backup is encrypted before it leaves. Without the passphrase, nobody can open it.</p>
      {fields}
    </Form>
  );
}

function Backups({ importer }: { importer: Importer }): VNode {
  const { value: backups, failure } = useQuery('webdav.list', {}, 'vault', 'settings');
  return (
    <>
      <FailureNotice failure={failure} />
      {backups?.length === 0 && <p class="muted">It has no backup yet.</p>}
      <ul class="scroll">
        {backups?.map(({ url, name }) => (
          <li key={url} class="row">
            <bdi class="grow one-line">{name}</bdi>
            <button
              class="button quiet"
              aria-label={`Restore ${name}`}
              onClick={() => importer.preview({ name, url })}
            >
              Restore
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

export function WebdavPanel({ importer }: { importer: Importer }): VNode | null {
  const { value: place, failure, loading } = useQuery('webdav.place', {}, 'settings', 'vault');
  const [dialog, setDialog] = useState<'connect' | 'save'>();
  const close = (): void => setDialog(undefined);
  if (failure ?? loading) return null;
  return (
    <section class="panel stack">
      <div class="row">
        <h2 class="grow">Backups on your server</h2>
        {place && (
          <button class="button primary" onClick={() => setDialog('save')}>
            Save a backup there
          </button>
        )}
        <button class="button" onClick={() => setDialog('connect')}>
          {place ? 'Change folder' : 'Choose a WebDAV folder'}
        </button>
      </div>
      <p class="muted address">
        {place?.url ??
          'Save backups to a WebDAV folder, such as one on Nextcloud, and restore them from there in any browser.'}
      </p>
      {place && <Backups key={place.url} importer={importer} />}
      {dialog === 'connect' && (
        <Dialog title="WebDAV folder" onClose={close}>
          <ConnectForm address={place?.url} onClose={close} />
        </Dialog>
      )}
      {dialog === 'save' && (
        <Dialog title="Save a backup to your server" onClose={close}>
          <SaveForm onClose={close} />
        </Dialog>
      )}
    </section>
  );
}
