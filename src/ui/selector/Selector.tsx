import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { editorTitle, type Editing } from '../components/CardEditor.tsx';
import { CardForm } from '../components/CardForm.tsx';
import { FailureNotice } from '../components/Notice.tsx';
import { useQuery } from '../worker.ts';
import { AskingSite } from './AskingSite.tsx';
import { Choice } from './Choice.tsx';

export function Selector(): VNode {
  const id = location.hash.slice(1);
  const { value: view, failure } = useQuery('request.view', { id }, 'cards');
  const [chosenId, setChosenId] = useState<string>();
  const [editing, setEditing] = useState<Editing>();

  if (!view) {
    return (
      <main class="stack">
        <FailureNotice failure={failure} />
      </main>
    );
  }
  return (
    <>
      <AskingSite view={view} />
      {editing ? (
        <main class="stack">
          <h2>{editorTitle(editing)}</h2>
          <CardForm
            card={editing === 'new' ? undefined : editing}
            cardCount={view.matching.length + view.others.length}
            needed={view.request.requiredClaims}
            onSaved={(cardId) => {
              setChosenId(cardId);
              setEditing(undefined);
            }}
            onCancel={() => setEditing(undefined)}
          />
        </main>
      ) : (
        <Choice
          id={id}
          view={view}
          chosenId={chosenId}
          onChoose={setChosenId}
          onEdit={setEditing}
        />
      )}
    </>
  );
}
