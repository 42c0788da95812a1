/** The popup's second page: a fill with its values in view, and then what came of it. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Lines } from '../../cards/ui/selector/Lines.tsx';
import type { CardSteps } from '../../cards/ui/selector/panels.ts';
import { ask, useAction, useQuery } from '../../platform/ui/ask.ts';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import type { Failure } from '../../core/errors.ts';
import type { PopupForm } from '../messages.ts';
import { wordsFor } from '../report-words.ts';
import { FillPanel } from './FillPanel.tsx';

interface Props {
  tabId: number;
  cardId?: string;
  steps: CardSteps;
  onBack: () => void;
}

function Waiting({ failure, onBack }: { failure?: Failure; onBack: () => void }): VNode {
  return (
    <main class="stack">
      <FailureNotice failure={failure} />
      {failure ? (
        <button class="button" onClick={onBack}>
          Back
        </button>
      ) : (
        <p class="muted" role="status">
          Looking at the form…
        </p>
      )}
    </main>
  );
}

function Outcome({ tabId, onBack }: Pick<Props, 'tabId' | 'onBack'>): VNode {
  const { value: report, loading } = useQuery('fill.report', { tabId });
  const action = useAction();
  if (loading) return <Waiting onBack={onBack} />;
  const words = report && wordsFor(report);
  return (
    <>
      <main class="stack">
        {words ? (
          <Lines
            title={words.summary}
            lines={words.lines.map(({ title, text }) => ({ label: title, text }))}
          />
        ) : (
          <p class="empty">No field took a value, or the page has moved on.</p>
        )}
        <FailureNotice failure={action.failure} />
      </main>
      <footer>
        <div class="row">
          {words && (
            <button
              class="button"
              onClick={() => action.run(() => ask('fill.undo', { tabId }).then(onBack))}
            >
              Undo
            </button>
          )}
          <button class="button primary" onClick={() => close()}>
            Done
          </button>
        </div>
      </footer>
    </>
  );
}

function Choosing({ form, tabId, cardId, steps, onBack }: Props & { form: PopupForm }): VNode {
  const [query, onSearch] = useState('');
  const [isFilled, setFilled] = useState(false);
  const { value: view, failure } = useQuery('fill.view', { form, query }, 'cards', 'vault');
  if (isFilled) return <Outcome tabId={tabId} onBack={onBack} />;
  if (!view) return <Waiting failure={failure} onBack={onBack} />;
  return (
    <FillPanel
      {...{ id: form.ticket, view, query, onSearch, steps }}
      inPopup={{
        cardId,
        send: (decision) => ask('fill.write', { form, ...decision }).then(() => setFilled(true)),
        cancel: onBack,
      }}
    />
  );
}

export function PopupFill(props: Props): VNode {
  const { value: form, failure } = useQuery('fill.look', { tabId: props.tabId });
  return form ? <Choosing {...props} form={form} /> : <Waiting {...props} failure={failure} />;
}
