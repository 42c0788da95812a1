import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../../platform/ui/kit/Dialog.tsx';
import { Form } from '../../../platform/ui/kit/Form.tsx';
import { ask } from '../../../platform/ui/ask.ts';

/** It asks first rather than offer an undo, which would mean keeping what was to be forgotten. */
export function ClearHistory({ cardId }: { cardId?: string }): VNode {
  const [asking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  return (
    <>
      <button class="button quiet danger" onClick={() => setAsking(true)}>
        Clear history
      </button>
      {asking && (
        <Dialog
          title={cardId ? 'Clear this card’s history?' : 'Clear the history of all cards?'}
          onClose={close}
        >
          <Form
            submitLabel="Clear"
            submit={() => ask('sharing.clearHistory', { id: cardId }).then(close)}
            onCancel={close}
          >
            <p>
              Cardcase forgets which sites got what, and treats each as a first visit. The sites
              keep what they were sent, and access lists stay.
            </p>
          </Form>
        </Dialog>
      )}
    </>
  );
}
