import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { editorTitle, type Editing } from '../card-form/CardEditor.tsx';
import { CardForm } from '../card-form/CardForm.tsx';
import { FailureNotice } from '../../../platform/ui/kit/Notice.tsx';
import { useQuery } from '../../../platform/ui/ask.ts';
import { AskingSite } from './AskingSite.tsx';
import { Choice } from './Choice.tsx';
import { QueryChoice } from '../../../openid/ui/QueryChoice.tsx';

export function Selector(): VNode {
  const id = location.hash.slice(1);
  const [query, setQuery] = useState('');
  const { value: view, failure } = useQuery('selector.view', { id, query }, 'cards', 'vault');
  const [chosenId, setChosenId] = useState<string>();
  const [editing, setEditing] = useState<Editing>();

  if (!view) {
    return (
      <main class="stack">
        <FailureNotice failure={failure} />
      </main>
    );
  }
  if (view.asking.openId?.query ?? view.asking.problem) {
    return (
      <>
        <AskingSite view={view} />
        <QueryChoice key={!view.queryChoices} id={id} view={view} />
      </>
    );
  }
  return (
    <>
      <AskingSite view={view} />
      {editing && view.choices ? (
        <main class="stack">
          <h2>{editorTitle(editing)}</h2>
          <CardForm
            card={editing === 'new' ? undefined : editing}
            cardCount={view.choices.cardCount}
            needed={view.asking.request.requiredClaims}
            wanted={view.asking.request.optionalClaims}
            onSaved={(cardId) => {
              setQuery('');
              setChosenId(cardId);
              setEditing(undefined);
            }}
            onCancel={() => setEditing(undefined)}
          />
        </main>
      ) : (
        <Choice
          key={!view.choices}
          id={id}
          view={view}
          query={query}
          onSearch={setQuery}
          chosenId={chosenId}
          onChoose={setChosenId}
          onEdit={setEditing}
        />
      )}
    </>
  );
}
