import type { VNode } from 'preact';
import { Brand } from '../../platform/ui/kit/Brand.tsx';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import { useUndo } from '../../platform/ui/kit/undo.tsx';
import { useWallet, Wallet } from '../../cards/ui/Wallet.tsx';
import { openManager } from '../../platform/ui/open-manager.ts';
import { ask, useAction } from '../../platform/ui/ask.ts';
import { useCurrentSite } from '../../platform/ui/current-site.ts';
import { DeletedLink } from '../../platform/ui/DeletedLink.tsx';
import { EditCard, useEditing } from '../../cards/ui/EditCard.tsx';
import { Requests } from '../../cards/ui/Requests.tsx';
import { SiteApps } from '../../platform/ui/installed/SiteApps.tsx';
import { SiteNotes } from '../../lists/ui/SiteNotes.tsx';
import { scriptsAtSite } from '../../apps/ui/site-view.tsx';
import { WithScriptsStatus } from '../../apps/ui/status.tsx';
import { listsAtSite } from '../../lists/ui/site-view.tsx';
import { FieldButtonAtSite } from '../../fill/ui/FieldButtonSwitches.tsx';
import { FillButton, LastFill } from '../../fill/ui/FillButton.tsx';
import { BackupProblem } from '../../sync/ui/BackupProblem.tsx';
import { BackupReminder } from '../../sync/ui/BackupReminder.tsx';
import { SyncReminder } from '../../sync/ui/SyncReminder.tsx';

const siteViews = [scriptsAtSite, listsAtSite];

export function Popup(): VNode {
  const state = useWallet(6);
  const wallet = state.value;
  // The rest waits for the cards, so that its questions do not hold up their answer.
  const site = useCurrentSite((wallet ?? state.failure) !== undefined);
  const [editing, setEditing] = useEditing();
  const [toast, offerUndo] = useUndo();
  const action = useAction();

  return (
    <>
      <header class="row">
        <h1 class="grow">
          <Brand />
        </h1>
        {wallet?.hasPassphrase && (
          <button class="button quiet" onClick={() => action.run(() => ask('vault.lock', {}))}>
            Lock
          </button>
        )}
        <button class="button quiet" onClick={() => openManager()}>
          Manage
        </button>
      </header>
      {editing && wallet ? (
        <EditCard
          editing={editing}
          cardCount={wallet.cardCount}
          onClose={() => setEditing(undefined)}
          offerUndo={offerUndo}
        />
      ) : (
        <main class="stack">
          {site && <Requests />}
          {site && <BackupProblem onOpen={() => openManager('settings')} />}
          {site && <SyncReminder onOpen={() => openManager('sync')} />}
          {site?.host && site.tabId !== undefined && <LastFill tabId={site.tabId} />}
          <section class="stack">
            <div class="row">
              <h2 class="grow">Cards</h2>
              {site && <FillButton site={site} />}
              {wallet && (
                <button class="button" onClick={() => setEditing('new')}>
                  New card
                </button>
              )}
            </div>
            <FailureNotice failure={action.failure} />
            <Wallet
              wallet={state}
              onOpen={setEditing}
              actionFor={(card) => site && <FillButton site={site} card={card} />}
            >
              <BackupReminder onBackUp={() => openManager('settings')} />
            </Wallet>
            {site?.url && <FieldButtonAtSite origin={new URL(site.url).origin} />}
            {site && <DeletedLink />}
          </section>
          {site && (
            <WithScriptsStatus>
              <SiteApps site={site} views={siteViews} />
            </WithScriptsStatus>
          )}
          {site?.host.includes('.') && <SiteNotes site={site} />}
          {toast}
        </main>
      )}
    </>
  );
}
