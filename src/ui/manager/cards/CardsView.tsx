import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CardEditor } from '../../components/card-form/CardEditor.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import type { OfferUndo } from '../../components/undo.tsx';
import { UnlockOrFailure } from '../../components/Unlock.tsx';
import { Wallet } from '../../components/Wallet.tsx';
import { useQuery } from '../../worker.ts';
import type { Importer } from '../import/importer.ts';
import { goTo } from '../route.ts';
import { Welcome } from '../Welcome.tsx';
import { CardPage } from './CardPage.tsx';

interface Props {
  /** The card whose own page is open. */
  openId?: string;
  importer: Importer;
  offerUndo: OfferUndo;
}

export function CardsView({ openId, importer, offerUndo }: Props): VNode {
  const { value: wallet, failure } = useQuery('cards.list', {}, 'cards', 'vault');
  const [creating, setCreating] = useState(false);
  const close = (): void => setCreating(false);
  const open = wallet?.cards.find(({ id }) => id === openId);
  if (open) return <CardPage key={open.id} card={open} offerUndo={offerUndo} />;

  return (
    <>
      {wallet && (
        <Welcome
          hasCard={wallet.cards.length > 0}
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
      <UnlockOrFailure failure={failure} />
      {wallet && (
        <Wallet
          wallet={wallet}
          pageSize={240}
          onOpen={({ id }) => goTo(`cards/${id}`)}
          onBackUp={() => goTo('settings')}
        />
      )}
      {creating && wallet && (
        <Dialog title="New card" onClose={close}>
          <CardEditor
            cardCount={wallet.cards.length}
            canPickImage
            onClose={close}
            offerUndo={offerUndo}
          />
        </Dialog>
      )}
    </>
  );
}
