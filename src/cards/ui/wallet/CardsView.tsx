import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CardEditor } from '../card-form/CardEditor.tsx';
import { CARD_DRAFT } from '../card-form/CardForm.tsx';
import { Dialog } from '../../../platform/ui/kit/Dialog.tsx';
import type { OfferUndo } from '../../../platform/ui/kit/undo.tsx';
import { useWallet, Wallet } from '../Wallet.tsx';
import { useDraftKeys } from '../../../platform/ui/drafts.ts';
import type { Importer } from '../../../platform/ui/import/importer.ts';
import { goTo } from '../../../platform/ui/route.ts';

/** A way to get a card other than making one. */
export interface Way {
  label: string;
  title: string;
  Form: (props: { importer: Importer; onClose: () => void }) => VNode;
}

interface Props {
  ways: Way[];
  /** Stands above the cards. */
  intro: (props: { hasCard: boolean; onNewCard: () => void }) => VNode;
  /** Stands below them. */
  children: ComponentChildren;
  importer: Importer;
  offerUndo: OfferUndo;
}

export function CardsView({ ways, intro, importer, offerUndo, children }: Props): VNode {
  const state = useWallet(240);
  const wallet = state.value;
  const [dialog, setDialog] = useState<'new' | Way>();
  const unfinished = useDraftKeys()?.includes(`${CARD_DRAFT}new`);
  const close = (): void => setDialog(undefined);

  return (
    <>
      {wallet &&
        importer.state.step !== 'preview' &&
        intro({ hasCard: wallet.cardCount > 0, onNewCard: () => setDialog('new') })}
      <div class="row wrap">
        <h1 class="grow">Cards</h1>
        {wallet &&
          ways.map((way) => (
            <button key={way.label} class="button" onClick={() => setDialog(way)}>
              {way.label}
            </button>
          ))}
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
      <Wallet wallet={state} onOpen={({ id }) => goTo(`cards/${id}`)}>
        {children}
      </Wallet>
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
      {dialog && dialog !== 'new' && (
        <Dialog title={dialog.title} onClose={close}>
          <dialog.Form importer={importer} onClose={close} />
        </Dialog>
      )}
    </>
  );
}
