import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { CardContext, CardView, Subject } from '../../cards/card.ts';
import { claimLabel } from '../../core/claims.ts';
import { ago, count } from '../../core/words.ts';
import { BookGaps } from './BookGaps.tsx';
import { CopyProblem } from './CopyProblem.tsx';
import { Dialog } from '../../platform/ui/kit/Dialog.tsx';
import { claimFacts, Facts } from '../../platform/ui/kit/Facts.tsx';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import { Progress } from '../../platform/ui/kit/Progress.tsx';
import { SubjectList } from './SubjectList.tsx';
import { ask, useAction } from '../../platform/ui/ask.ts';
import { AddUriCard } from './AddUriCard.tsx';
import { ContactForm } from './ContactForm.tsx';

/** A copy younger than this is not fetched again when its page opens. */
const FRESH_MILLISECONDS = 10_000;

function ContextPanel({ card, context }: { card: CardView; context: CardContext }): VNode {
  const { uri, model, subject, subjectCount, fetchedAt, username } = context;
  const [job] = useState(() => crypto.randomUUID());
  const [opened, setOpened] = useState<Subject>();
  const [signingIn, setSigningIn] = useState(false);
  const action = useAction();
  const refresh = (): void => action.run(() => ask('uri.refresh', { job, id: card.id }));
  useLayoutEffect(() => {
    if (Date.now() - fetchedAt > FRESH_MILLISECONDS) refresh();
    else if (subjectCount !== undefined) ask('uri.freshen', { id: card.id }).catch(console.warn);
  }, []);
  const editable = !card.hold && model.some((attribute) => attribute.editable);
  const many = subjectCount !== undefined;
  const close = (): void => {
    setOpened(undefined);
    setSigningIn(false);
  };

  return (
    <section class="panel stack">
      <div class="row">
        <h2 class="grow">{many ? count(subjectCount, 'contact') : 'On the server'}</h2>
        {editable && !many && (
          <button class="button" onClick={() => setOpened(subject)}>
            Edit
          </button>
        )}
        <button class="button" disabled={action.busy} onClick={refresh}>
          Refresh
        </button>
      </div>
      {action.busy && (
        <Progress job={job} name={card.name} onCancel={() => void ask('job.cancel', { job })} />
      )}
      <FailureNotice failure={action.failure} />
      <CopyProblem context={context} />
      <BookGaps context={context} />
      {many ? (
        <SubjectList cardId={card.id} onPick={setOpened} />
      ) : (
        <Facts values={claimFacts(subject?.claims ?? {})} />
      )}
      <div class="row">
        <p class="grow muted address">
          Fetched {ago(fetchedAt, Date.now())} from {uri}
          {!editable && ', which you cannot change'}.
        </p>
        <button class="button quiet" onClick={() => setSigningIn(true)}>
          Change sign-in
        </button>
      </div>
      <details>
        <summary>What a site can ask for</summary>
        <Facts
          values={model.map((one) => ({
            label: one.parts ? 'With parts' : claimLabel(one.uri),
            text: one.parts ? `${one.uri}: ${one.parts.join(', ')}` : one.uri,
          }))}
        />
      </details>
      {opened && (
        <Dialog title={opened.name} onClose={close}>
          {editable ? (
            <ContactForm cardId={card.id} subject={opened} model={model} onClose={close} />
          ) : (
            <>
              <Facts values={claimFacts(opened.claims)} />
              <button class="button" onClick={close}>
                Close
              </button>
            </>
          )}
        </Dialog>
      )}
      {signingIn && (
        <Dialog title="Change sign-in" onClose={close}>
          <AddUriCard known={{ address: uri, username }} onClose={close} />
        </Dialog>
      )}
    </section>
  );
}

export function contextPanel(card: CardView): VNode | undefined {
  return card.context && <ContextPanel card={card} context={card.context} />;
}
