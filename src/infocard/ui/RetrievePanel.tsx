import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CardcaseError } from '../../core/errors.ts';
import type { DisplayToken } from '../messages.ts';
import { Facts } from '../../platform/ui/kit/Facts.tsx';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { useTokenService } from './token-service.tsx';
import type { CardView } from '../../cards/card.ts';

function RetrievePanel({ cardId }: { cardId: string }): VNode {
  const { fields, retrieve } = useTokenService(cardId);
  const [shown, setShown] = useState<DisplayToken>();
  async function submit(): Promise<void> {
    if (!retrieve) throw new CardcaseError('bad-request', 'The issuer needs your sign-in first.');
    setShown(await retrieve());
  }
  return (
    <section class="panel stack">
      <h2>What the issuer says about you</h2>
      {shown && <Facts values={shown.display} />}
      {shown?.display.length === 0 && (
        <p>The issuer made a token, but did not say what is in it.</p>
      )}
      <Form submitLabel="Retrieve" submit={submit} takesFocus={false}>
        {fields}
      </Form>
      <p class="muted small">
        The values stay with the issuer. Whenever a site asks, you see them before it does.
      </p>
    </section>
  );
}

export function retrievePanel(card: CardView): VNode | undefined {
  return card.remoteClaims && <RetrievePanel cardId={card.id} />;
}
