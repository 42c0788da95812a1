import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { CardContext } from '../../cards/card.ts';
import { RESOURCE_UDR } from '../../core/claims.ts';
import { CopyProblem } from './CopyProblem.tsx';
import { FailureNotice, Notice } from '../../platform/ui/kit/Notice.tsx';
import { SubjectList } from './SubjectList.tsx';
import { ask, useAction } from '../../platform/ui/ask.ts';
import type { CardStep, StepProps } from '../../cards/ui/selector/panels.ts';

type Props = StepProps & { context: CardContext };

/** For a card whose values are on a server: they are fetched now, and among many people the user picks one. */
function UriChoice({
  asking,
  card: { id: cardId },
  context,
  claims,
  onStep,
  children,
}: Props): VNode {
  const { subject, subjectCount, uri } = context;
  const { requiredClaims } = asking.request;
  const [picking, setPicking] = useState(false);
  /** The contact before the last pick. Its values are still at hand until the selector has asked again. */
  const [replaced, setReplaced] = useState<string>();
  const isStale = replaced !== undefined && subject?.uri === replaced;
  const fetching = useAction();
  useLayoutEffect(() => fetching.run(() => ask('uri.freshen', { id: cardId })), []);
  const many = subjectCount !== undefined;
  const listed =
    many && (picking || isStale || !subject || requiredClaims.some((claim) => !(claim in claims)));
  useLayoutEffect(() => onStep({ ready: !fetching.busy && !listed }), [fetching.busy, listed]);

  const { host } = new URL(uri);
  return (
    <>
      <FailureNotice failure={fetching.failure} />
      {!fetching.busy && <CopyProblem context={context} />}
      {listed ? (
        <SubjectList
          cardId={cardId}
          claims={requiredClaims}
          onPick={(picked) =>
            fetching.run(() =>
              ask('uri.pick', { id: cardId, subject: picked.uri }).then(() => {
                setReplaced(subject?.uri === picked.uri ? undefined : subject?.uri);
                setPicking(false);
              }),
            )
          }
        />
      ) : (
        <>
          {many && (
            <div class="row">
              <h2 class="grow one-line" dir="auto">
                {subject?.name}
              </h2>
              <button class="button" onClick={() => setPicking(true)}>
                Another contact
              </button>
            </div>
          )}
          {children}
          {RESOURCE_UDR in claims && (
            <Notice tone="warning">
              With the live link, a site that {host} lets in can read this whole contact, now and
              after later changes. It never gets your password.
            </Notice>
          )}
          <p class="muted small" role="status">
            {fetching.busy
              ? `Checking with ${host}…`
              : `Self-asserted: the values are from ${host}, and nobody vouches for them.`}
          </p>
        </>
      )}
    </>
  );
}

export const uriStep: CardStep = {
  Panel: (props) =>
    props.card.context ? <UriChoice {...props} context={props.card.context} /> : null,
  // The server may have by now what a card's copy lacks.
  whenUnfit: () => ask('uri.freshen', {}),
};
