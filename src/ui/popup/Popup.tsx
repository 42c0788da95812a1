import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Brand } from '../components/Brand.tsx';
import { CardEditor, editorTitle, type Editing } from '../components/CardEditor.tsx';
import { FailureNotice } from '../components/Notice.tsx';
import { useUndo } from '../components/undo.tsx';
import { Wallet } from '../components/Wallet.tsx';
import { openManager } from '../open-manager.ts';
import { useQuery } from '../worker.ts';
import { useCurrentSite } from './current-site.ts';
import { PendingRequests } from './PendingRequests.tsx';
import { SiteApps } from './SiteApps.tsx';
import { SiteNote } from './SiteNote.tsx';

export function Popup(): VNode {
  const { value: wallet, failure } = useQuery('cards.list', {}, 'cards');
  const site = useCurrentSite();
  const [editing, setEditing] = useState<Editing>();
  const [toast, offerUndo] = useUndo();

  return (
    <>
      <header class="row">
        <h1 class="grow">
          <Brand />
        </h1>
        <button class="button quiet" onClick={() => openManager()}>
          Manage
        </button>
      </header>
      {editing ? (
        <main class="stack">
          <h2>{editorTitle(editing)}</h2>
          <CardEditor
            editing={editing}
            cardCount={wallet?.cards.length ?? 0}
            onClose={() => setEditing(undefined)}
            offerUndo={offerUndo}
          />
        </main>
      ) : (
        <main class="stack">
          <PendingRequests />
          <section class="stack">
            <div class="row">
              <h2 class="grow">Cards</h2>
              <button class="button" onClick={() => setEditing('new')}>
                New card
              </button>
            </div>
            <FailureNotice failure={failure} />
            {wallet && <Wallet {...wallet} onOpen={setEditing} />}
          </section>
          {site && <SiteApps site={site} />}
          {site?.host.includes('.') && <SiteNote host={site.host} />}
          {toast}
        </main>
      )}
    </>
  );
}
