import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CardEditor } from '../../components/card-form/CardEditor.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import type { OfferUndo } from '../../components/undo.tsx';
import { useWallet, Wallet } from '../../components/Wallet.tsx';
import type { Importer } from '../import/importer.ts';
import { goTo } from '../route.ts';
import { Welcome } from '../Welcome.tsx';

interface Props {
  importer: Importer;
  offerUndo: OfferUndo;
}

export function CardsView({ importer, offerUndo }: Props): VNode {
  const state = useWallet(240);
  const wallet = state.value;
  const [creating, setCreating] = useState(false);
  const close = (): void => setCreating(false);

  return (
    <>
      {wallet && (
        <Welcome
          hasCard={wallet.cardCount > 0}
          onNewCard={() => setCreating(true)}
          importer={importer}
        />
      )}
      <div class="row">
        <h1 class="grow">Cards</h1>
        {wallet && (
          <button class="button primary" onClick={() => setCreating(true)}>
            New card
          </button>
        )}
      </div>
      <Wallet
        wallet={state}
        onOpen={({ id }) => goTo(`cards/${id}`)}
        onBackUp={() => goTo('settings')}
      />
      {creating && wallet && (
        <Dialog title="New card" onClose={close}>
          <CardEditor
            cardCount={wallet.cardCount}
            canPickImage
            onClose={close}
            offerUndo={offerUndo}
          />
        </Dialog>
      )}
    </>
  );
}
