import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { limits } from '../../core/limits.ts';
import { ask } from '../../platform/ui/ask.ts';
import { PassphraseField, TextField } from '../../platform/ui/kit/fields.tsx';
import { WeakPassphraseNotice } from '../../platform/ui/vault/WeakPassphraseNotice.tsx';
import type { SyncView } from '../sync-messages.ts';
import { Confirm } from './Confirm.tsx';
import type { SyncPage } from './sync-page.ts';

const BROWSERS = { Firefox: 'Firefox', 'Edg/': 'Edge', Chrome: 'Chrome' };
const SYSTEMS = {
  Android: 'Android',
  CrOS: 'ChromeOS',
  Windows: 'Windows',
  Mac: 'a Mac',
  Linux: 'Linux',
};

function guessName(): string {
  const found = (names: Record<string, string>): string | undefined =>
    Object.entries(names).find(([sign]) => navigator.userAgent.includes(sign))?.[1];
  return `${found(BROWSERS) ?? 'A browser'} on ${found(SYSTEMS) ?? 'a computer'}`;
}

interface Props {
  page: SyncPage;
  /** The sync that this device is in, if it is to be connected again. */
  current?: SyncView;
  onClose?: () => void;
}

export function ConnectForm({ page, current, onClose }: Props): VNode {
  const [isFolder, setIsFolder] = useState(!current || current.folder !== undefined);
  const [address, setAddress] = useState(current?.folder?.url ?? '');
  const [username, setUsername] = useState(current?.folder?.username ?? '');
  const [password, setPassword] = useState('');
  const [passphrase, setPassphrase] = useState('');
  const [name, setName] = useState(current?.name ?? guessName());
  const choice = (folder: boolean, title: string, about: string): VNode => (
    <label class="row sync-place">
      <input
        type="radio"
        name="place"
        checked={isFolder === folder}
        onChange={() => setIsFolder(folder)}
      />
      <span>
        <strong>{title}</strong>
        <span class="muted small">{about}</span>
      </span>
    </label>
  );

  return (
    <form
      class="panel stack"
      autocomplete="off"
      aria-labelledby="sync-where"
      onSubmit={(event) => {
        event.preventDefault();
        const folder = isFolder ? { address, username, password } : undefined;
        page.run(() => ask('sync.connect', { folder, passphrase, name }).then(onClose));
      }}
    >
      <h2 id="sync-where">{current ? 'Connect again' : 'Start a sync, or join one'}</h2>
      <div class="fields" role="radiogroup" aria-label="Where to sync">
        {choice(
          true,
          'A WebDAV folder',
          'Such as one on Nextcloud. It takes cards, history, lists, apps and their data.',
        )}
        {choice(
          false,
          'This browser’s own sync',
          'For browsers signed in to one account, with sync of extensions on. It takes cards, your notes and subscriptions.',
        )}
      </div>
      {isFolder && (
        <>
          <TextField
            label="Folder’s address"
            required
            placeholder="https://cloud.example/dav/cardcase/"
            testId="sync-url"
            value={address}
            onChange={setAddress}
          />
          <div class="fields">
            <TextField
              label="User name"
              testId="sync-user"
              value={username}
              onChange={setUsername}
            />
            <TextField
              label="Password"
              secret
              testId="sync-password"
              value={password}
              onChange={setPassword}
            />
          </div>
        </>
      )}
      <div class="fields">
        <PassphraseField
          label={`Sync passphrase, at least ${limits.shortestPassphrase} characters`}
          testId="sync-passphrase"
          value={passphrase}
          onChange={setPassphrase}
        />
        <TextField label="Name of this device" value={name} onChange={setName} />
      </div>
      <WeakPassphraseNotice passphrase={passphrase} />
      <p class="muted small">
        Choose the passphrase on your first device, and give the same one on the others. Keep it
        safe: nobody can reset it. Joining adds to what is here, and deletes nothing.
      </p>
      <div class="row wrap">
        {!isFolder && page.failure && (
          <Confirm
            label="Start again"
            question="Empty the browser’s sync storage?"
            run={() => page.run(() => ask('sync.clearBrowserStorage', {}))}
          >
            This is for a forgotten passphrase. Every device keeps what it has, and must then be
            connected with the new passphrase. Whatever is on none of your devices is lost.
          </Confirm>
        )}
        <span class="row grow end">
          {onClose && (
            <button type="button" class="button" onClick={onClose}>
              Cancel
            </button>
          )}
          <button class="button primary" data-testid="sync-connect" disabled={page.busy}>
            Connect{page.busy && '…'}
          </button>
        </span>
      </div>
    </form>
  );
}
