import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { send } from '../../platform/messages/send.ts';
import { CardEditor, editorTitle, type Editing } from './card-form/CardEditor.tsx';
import { CARD_DRAFT } from './card-form/CardForm.tsx';
import type { OfferUndo } from '../../platform/ui/kit/undo.tsx';
import type { CardView } from '../card.ts';
import { useQuery } from '../../platform/ui/ask.ts';
import { useDraftKeys } from '../../platform/ui/drafts.ts';
import { openManager } from '../../platform/ui/open-manager.ts';

/** The first of these cards that is still there. A deleted card's draft waits for its restoring. */
async function firstPresent(ids: string[]): Promise<Editing | undefined> {
  for (const id of ids) {
    if (id === 'new') return id;
    const card = await send('cards.get', { id });
    if (card.ok) return card.value;
  }
  return undefined;
}

/** The card in the editor. The popup opens on one that was left unsaved. */
export function useEditing(): [Editing | undefined, (editing?: Editing) => void] {
  const [chosen, setChosen] = useState<{ editing?: Editing }>();
  const ids = (useDraftKeys() ?? [])
    .filter((key) => key.startsWith(CARD_DRAFT))
    .map((key) => key.slice(CARD_DRAFT.length));
  useLayoutEffect(() => {
    void firstPresent(ids).then((editing) => editing && setChosen((old) => old ?? { editing }));
  }, [ids.join()]);
  return [chosen?.editing, (editing) => setChosen({ editing })];
}

interface Props {
  editing: Editing;
  cardCount: number;
  onClose: () => void;
  offerUndo: OfferUndo;
}

function Editor({ editing, ...editor }: Props): VNode {
  const card = editing === 'new' ? undefined : editing;
  return (
    <main class="stack">
      <div class="row">
        <h2 class="grow">{editorTitle(editing)}</h2>
        {card && (
          <button class="button quiet" onClick={() => openManager(`cards/${card.id}`)}>
            Picture, sharing, export
          </button>
        )}
      </div>
      <CardEditor card={card} {...editor} />
    </main>
  );
}

/** Follows the stored card, since the tile that was clicked may show it as it was before a save. */
function StoredCardEditor({ editing, ...rest }: Props & { editing: CardView }): VNode | null {
  const { value, failure } = useQuery('cards.get', { id: editing.id }, 'cards');
  return (value ?? failure) ? <Editor editing={value ?? editing} {...rest} /> : null;
}

export function EditCard({ editing, ...rest }: Props): VNode {
  if (editing === 'new') return <Editor editing={editing} {...rest} />;
  return <StoredCardEditor editing={editing} {...rest} />;
}
