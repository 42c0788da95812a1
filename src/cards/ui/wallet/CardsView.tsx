import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CardEditor } from '../card-form/CardEditor.tsx';
import { CARD_DRAFT } from '../card-form/CardForm.tsx';
import { Dialog } from '../../../platform/ui/kit/Dialog.tsx';
import type { OfferUndo } from '../../../platform/ui/kit/undo.tsx';
import { useWallet, Wallet } from '../Wallet.tsx';
import { useDraftKeys } from '../../../platform/ui/drafts.ts';
import type { Importer } from '../../../platform/ui/import/importer.ts';
import { goTo } from '../../../platform/ui/route.ts';
import { Welcome } from '../../../entry/manager/Welcome.tsx';
import { PasteOffer } from '../../../openid/ui/PasteOffer.tsx';
import { AddUriCard } from '../../../carddav/ui/AddUriCard.tsx';

interface Props {
  importer: Importer;
  offerUndo: OfferUndo;
}

export function CardsView({ importer, offerUndo }: Props): VNode {
  const state = useWallet(240);
  const wallet = state.value;
  const [dialog, setDialog] = useState<'new' | 'offer' | 'uri'>();
  const unfinished = useDraftKeys()?.includes(`${CARD_DRAFT}new`);
  const close = (): void => setDialog(undefined);

  return (
    <>
      {wallet && importer.state.step !== 'preview' && (
        <Welcome
          hasCard={wallet.cardCount > 0}
          onNewCard={() => setDialog('new')}
          importer={importer}
        />
      )}
      <div class="row wrap">
        <h1 class="grow">Cards</h1>
        {wallet && (
          <button class="button" onClick={() => setDialog('uri')}>
            Add from a server
          </button>
        )}
        {wallet && (
          <button class="button" onClick={() => setDialog('offer')}>
            Paste an offer
          </button>
        )}
        {wallet && (
          <button class="button primary" onClick={() => setDialog('new')}>
            New card
          </button>
        )}
      </div>
      {wallet && unfinished && !dialog && (
        <div class="notice row">
          <span class="grow">You began a card and have not saved it.</span>
          <button class="button quiet" onClick={() => setDialog('new')}>
            Continue
          </button>
        </div>
      )}
      <Wallet
        wallet={state}
        onOpen={({ id }) => goTo(`cards/${id}`)}
        onBackUp={() => goTo('settings')}
      />
      {dialog === 'new' && wallet && (
        <Dialog title="New card" onClose={close}>
          <CardEditor
            cardCount={wallet.cardCount}
            canPickImage
            onClose={close}
            offerUndo={offerUndo}
          />
        </Dialog>
      )}
      {dialog === 'uri' && (
        <Dialog title="Add a card from a server" onClose={close}>
          <AddUriCard onClose={close} />
        </Dialog>
      )}
      {dialog === 'offer' && (
        <Dialog title="Paste an offer" onClose={close}>
          <PasteOffer importer={importer} onClose={close} />
        </Dialog>
      )}
    </>
  );
}
