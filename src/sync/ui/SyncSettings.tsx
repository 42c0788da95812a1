/** The manager's view at `#sync`. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { count, when } from '../../core/words.ts';
import { ask } from '../../platform/ui/ask.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { UnlockOrFailure } from '../../platform/ui/vault/Unlock.tsx';
import type { SyncView } from '../sync-messages.ts';
import { Confirm } from './Confirm.tsx';
import { ConnectForm } from './ConnectForm.tsx';
import { Questions, type ArrivalViews } from './Questions.tsx';
import { useSyncPage, type SyncPage } from './sync-page.ts';
import './sync.css';

interface Props {
  page: SyncPage;
  view: SyncView;
}

function Outcome({ page }: { page: SyncPage }): VNode | null {
  const { busy, view } = page;
  const failure = page.failure ?? view?.failure;
  if (busy) return <Notice>Syncing…</Notice>;
  if (failure) {
    return (
      <Notice tone="error" testId="sync-error">
        <span class="grow">{failure.message}</span>
        {view?.failure?.remedy === 'refill' && (
          <button class="button" onClick={() => page.run(() => ask('sync.now', { refills: true }))}>
            Fill it again
          </button>
        )}
      </Notice>
    );
  }
  if (view?.succeededAt === undefined) return null;
  const stays = view.leftOutCount + view.refused.length;
  return (
    <Notice tone="success" testId="sync-done">
      {stays > 0 ? `Synced, apart from ${count(stays, 'item')} listed below.` : 'Synced.'}
    </Notice>
  );
}

function Status({ page, view, onChange }: Props & { onChange: () => void }): VNode {
  const { folder, succeededAt } = view;
  return (
    <section class="panel stack">
      <div class="row wrap">
        <div class="grow">
          <h2>{folder ? 'Through a WebDAV folder' : 'Through this browser’s own sync'}</h2>
          {folder && <p class="muted address">{folder.url}</p>}
        </div>
        <button
          class="button primary"
          data-testid="sync-now"
          disabled={page.busy}
          onClick={() => page.run(() => ask('sync.now', {}))}
        >
          Sync now
        </button>
      </div>
      <div class="row wrap">
        <p class="muted grow">
          {succeededAt === undefined
            ? 'It has not worked yet.'
            : `Last synced on ${when(succeededAt)}.`}
        </p>
        <button class="button quiet" onClick={onChange}>
          Change
        </button>
        <Confirm
          label="Turn off"
          question="Turn off sync on this device?"
          run={() => page.run(() => ask('sync.disconnect', {}))}
        >
          Everything stays on this device and on the others, and changes no longer pass between
          them.
        </Confirm>
      </div>
    </section>
  );
}

function Devices({ page, view }: Props): VNode {
  return (
    <section class="panel stack">
      <h2>Devices</h2>
      <ul class="sync-rows">
        <li class="row">
          <bdi class="grow">{view.name}</bdi>
          <span class="muted small">This device</span>
        </li>
        {view.devices.map(({ id, name, writtenAt }) => (
          <li key={id} class="row wrap">
            <bdi class="grow">{name}</bdi>
            <span class="muted">
              {writtenAt === undefined
                ? 'Its files cannot be read'
                : `Last sent a change on ${when(writtenAt)}`}
            </span>
            <Confirm
              label="Retire"
              question={`Retire “${name}”?`}
              run={() => page.run(() => ask('sync.retire', { id }))}
            >
              It stops syncing and keeps what it has. What it has sent stays on your other devices.
              If it was lost or stolen, also change the server’s password and start a sync in a new
              folder, since it still has this one’s key.
            </Confirm>
          </li>
        ))}
      </ul>
      {view.devices.length === 0 && (
        <p class="muted">To add one, open Sync there and give the same place and passphrase.</p>
      )}
    </section>
  );
}

function NotSynced({
  title,
  rows,
  total,
}: {
  title: string;
  rows: SyncView['leftOut'];
  total: number;
}): VNode | null {
  if (total === 0) return null;
  return (
    <section class="panel stack">
      <h2>{title}</h2>
      <ul class="sync-rows">
        {rows.map(({ label, name, reason }, at) => (
          <li key={at} class="row wrap">
            <span class="grow">
              <bdi>{name}</bdi> <span class="muted small">{label}</span>
            </span>
            <span class="muted">{reason}</span>
          </li>
        ))}
      </ul>
      {total > rows.length && (
        <p class="muted">And {(total - rows.length).toLocaleString('en')} more.</p>
      )}
    </section>
  );
}

export function SyncSettings({ views }: { views: ArrivalViews }): VNode {
  const page = useSyncPage();
  const [isChanging, setIsChanging] = useState(false);
  const { view, unavailable, isLoaded } = page;
  const showsForm = isLoaded && !unavailable && (!view || isChanging || view.failure?.remedy);
  return (
    <>
      <h1>Sync</h1>
      {!view && (
        <p class="muted">
          Have the same cards, notes and lists on every device. They are encrypted before they
          leave, and go only to a place of your own.
        </p>
      )}
      <UnlockOrFailure failure={unavailable} />
      {!unavailable && <Outcome page={page} />}
      {view && <Status page={page} view={view} onChange={() => setIsChanging(true)} />}
      {showsForm && (
        <ConnectForm
          page={page}
          current={view}
          onClose={isChanging ? () => setIsChanging(false) : undefined}
        />
      )}
      {view && (
        <>
          <Questions page={page} review={view} views={views} />
          <NotSynced
            title="Not taken in on this device"
            rows={view.refused}
            total={view.refused.length}
          />
          <Devices page={page} view={view} />
          <NotSynced
            title="What stays on this device"
            rows={view.leftOut}
            total={view.leftOutCount}
          />
        </>
      )}
    </>
  );
}
