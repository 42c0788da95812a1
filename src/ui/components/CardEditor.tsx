import type { VNode } from 'preact';
import type { CardView } from '../../cards/card.ts';
import { ask } from '../worker.ts';
import { CardForm } from './CardForm.tsx';
import type { OfferUndo } from './undo.tsx';

/** Which card is open for editing. */
export type Editing = CardView | 'new';

interface Props {
  editing: Editing;
  cardCount: number;
  onClose: () => void;
  offerUndo: OfferUndo;
}

export function editorTitle(editing: Editing): string {
  return editing === 'new' ? 'New card' : 'Edit card';
}

/** The card form, with what can be done to a card that exists. */
export function CardEditor({ editing, cardCount, onClose, offerUndo }: Props): VNode {
  const card = editing === 'new' ? undefined : editing;

  async function remove({ id, name }: CardView): Promise<void> {
    await ask('cards.setRemoved', { id, removed: true });
    offerUndo(`Deleted “${name}”.`, () => ask('cards.setRemoved', { id, removed: false }));
    onClose();
  }

  const extras = card && [{ label: 'Delete', danger: true, run: () => remove(card) }];
  return (
    <CardForm
      card={card}
      cardCount={cardCount}
      onSaved={onClose}
      onCancel={onClose}
      extras={extras}
    />
  );
}
