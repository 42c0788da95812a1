import type { VNode } from 'preact';
import type { CardView } from '../../card.ts';
import { ask } from '../../../platform/ui/ask.ts';
import type { Extra } from '../../../platform/ui/kit/Form.tsx';
import type { OfferUndo } from '../../../platform/ui/kit/undo.tsx';
import { CardForm, type CardFormProps } from './CardForm.tsx';

/** Which card is open for editing. */
export type Editing = CardView | 'new';

interface Props extends Pick<CardFormProps, 'card' | 'cardCount' | 'canPickImage' | 'extras'> {
  onClose: () => void;
  /** If saving is to do something other than close. */
  onSaved?: () => void;
  offerUndo: OfferUndo;
}

export function editorTitle(editing: Editing): string {
  return editing === 'new' ? 'New card' : 'Edit card';
}

/** The card form, with what can be done to a card that exists. */
export function CardEditor({
  onClose,
  onSaved = onClose,
  offerUndo,
  extras = [],
  ...form
}: Props): VNode {
  function actionsFor({ id, name, canDuplicate }: CardView): Extra[] {
    async function remove(): Promise<void> {
      await ask('cards.setRemoved', { id, removed: true });
      offerUndo(`Deleted “${name}”.`, () => ask('cards.setRemoved', { id, removed: false }));
      onClose();
    }
    const duplicate = {
      label: 'Duplicate',
      run: () => ask('cards.duplicate', { id }).then(onClose),
    };
    return [
      { label: 'Delete', danger: true, run: remove },
      ...(canDuplicate ? [duplicate] : []),
      ...extras,
    ];
  }
  return (
    <CardForm
      {...form}
      onSaved={onSaved}
      onCancel={onClose}
      extras={form.card && actionsFor(form.card)}
    />
  );
}
