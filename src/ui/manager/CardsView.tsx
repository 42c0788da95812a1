import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CardEditor, editorTitle, type Editing } from '../components/CardEditor.tsx';
import { Dialog } from '../components/Dialog.tsx';
import { FailureNotice } from '../components/Notice.tsx';
import type { OfferUndo } from '../components/undo.tsx';
import { Wallet } from '../components/Wallet.tsx';
import { useQuery } from '../worker.ts';
import type { Importer } from './import/importer.ts';
import { Welcome } from './Welcome.tsx';

export function CardsView({
  importer,
  offerUndo,
}: {
  importer: Importer;
  offerUndo: OfferUndo;
}): VNode {
  const { value: wallet, failure } = useQuery('cards.list', {}, 'cards');
  const [editing, setEditing] = useState<Editing>();
  const close = (): void => setEditing(undefined);
  const cardCount = wallet?.cards.length ?? 0;

  return (
    <>
      {wallet && (
        <Welcome hasCard={cardCount > 0} onNewCard={() => setEditing('new')} importer={importer} />
      )}
      <div class="row">
        <h1 class="grow">Cards</h1>
        <button class="button primary" onClick={() => setEditing('new')}>
          New card
        </button>
      </div>
      <FailureNotice failure={failure} />
      {wallet && <Wallet {...wallet} onOpen={setEditing} />}
      {editing && (
        <Dialog title={editorTitle(editing)} onClose={close}>
          <CardEditor
            editing={editing}
            cardCount={cardCount}
            onClose={close}
            offerUndo={offerUndo}
          />
        </Dialog>
      )}
    </>
  );
}
