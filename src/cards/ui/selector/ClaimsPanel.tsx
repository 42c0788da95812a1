import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ClaimsAsking } from '../../asking.ts';
import type { View } from '../../channels.ts';
import type { Choices } from '../../choices.ts';
import { editorTitle, type Editing } from '../card-form/CardEditor.tsx';
import { CardForm } from '../card-form/CardForm.tsx';
import { AskingSite, type Credentials } from './AskingSite.tsx';
import { Choice } from './Choice.tsx';
import type { Answering, PanelProps } from './panels.ts';
import { PrivacyLink } from './PrivacyLink.tsx';
import { siteWords, type Words } from './words.ts';

interface Props extends PanelProps<View<ClaimsAsking, Choices>> {
  words?: Words;
  credentials?: Credentials;
  answering?: Answering;
  /** The card to begin with, if not the first. */
  firstCardId?: string;
}

/** The selector for a request that one card answers with some of its claims. */
export function ClaimsPanel({
  words = siteWords,
  credentials,
  firstCardId,
  ...props
}: Props): VNode {
  const { view, onSearch } = props;
  const { request } = view.asking;
  const [chosenId, setChosenId] = useState(firstCardId);
  const [editing, setEditing] = useState<Editing>();
  return (
    <>
      <AskingSite
        site={view.asking}
        firstVisit={view.choices?.firstVisit}
        withoutToken={request.withoutToken}
        credentials={credentials}
      >
        {words.purpose} {request.privacyUrl && <PrivacyLink url={request.privacyUrl} view={view} />}
      </AskingSite>
      {editing && view.choices ? (
        <main class="stack">
          <h2>{editorTitle(editing)}</h2>
          <CardForm
            card={editing === 'new' ? undefined : editing}
            cardCount={view.choices.cardCount}
            needed={request.requiredClaims}
            wanted={request.optionalClaims}
            onSaved={(cardId) => {
              onSearch('');
              setChosenId(cardId);
              setEditing(undefined);
            }}
            onCancel={() => setEditing(undefined)}
          />
        </main>
      ) : (
        <Choice
          key={!view.choices}
          {...props}
          words={words}
          chosenId={chosenId}
          onChoose={setChosenId}
          onEdit={setEditing}
        />
      )}
    </>
  );
}
