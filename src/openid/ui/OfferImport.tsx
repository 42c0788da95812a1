import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CardFace } from '../../cards/ui/CardFace.tsx';
import { count, listOf } from '../../core/words.ts';
import { ask } from '../../platform/ui/ask.ts';
import type { PreviewProps } from '../../platform/ui/import/PreviewForm.tsx';
import { RetryForm } from '../../platform/ui/import/RetryForm.tsx';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { goTo } from '../../platform/ui/route.ts';
import type { OfferedPreview } from '../messages.ts';

export function OfferImport({ importer, preview }: PreviewProps<OfferedPreview>): VNode {
  const { id, issuer, cards, refused, txCode: code, signsIn } = preview;
  const [txCode, setTxCode] = useState('');
  const [clientId, setClientId] = useState('');

  async function accept(): Promise<string> {
    const added = await ask('offer.accept', {
      id,
      txCode: txCode.trim(),
      clientId: clientId.trim(),
    });
    goTo('cards');
    const later = added.some(({ hold }) => hold === 'pending')
      ? ' The issuer needs more time, and Cardcase will keep asking.'
      : '';
    return `Added ${listOf(added.map(({ name }) => `“${name}”`))}.${later}`;
  }

  return (
    <RetryForm
      importer={importer}
      title={`${issuer} offers you ${cards.length === 1 ? 'a card' : count(cards.length, 'card')}`}
      confirmLabel={signsIn ? 'Sign in and add' : cards.length === 1 ? 'Add card' : 'Add cards'}
      save={accept}
    >
      <ul class="cards">
        {cards.map((card, index) => (
          <li key={index}>
            <CardFace card={card} />
          </li>
        ))}
      </ul>
      <p class="muted">
        The address is the only proof of who the issuer is: it chooses its name and colours itself.
      </p>
      {refused.map((why) => (
        <Notice key={why} tone="warning">
          {why}
        </Notice>
      ))}
      {code && (
        <label class="field narrow">
          <span>
            The code that the issuer sent you
            {code.length && ` (${count(code.length, code.numeric ? 'digit' : 'character')})`}
          </span>
          <input
            required
            data-testid="import-password"
            inputMode={code.numeric ? 'numeric' : 'text'}
            value={txCode}
            onInput={(event) => setTxCode(event.currentTarget.value)}
          />
          <bdi class="muted small">{code.description}</bdi>
        </label>
      )}
      <details>
        <summary>If the issuer has given you a client ID</summary>
        <label class="field narrow">
          <span>Client ID</span>
          <input
            placeholder="cardcase"
            value={clientId}
            onInput={(event) => setClientId(event.currentTarget.value)}
          />
        </label>
      </details>
    </RetryForm>
  );
}
