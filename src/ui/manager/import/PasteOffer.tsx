import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Form } from '../../components/Form.tsx';
import { ask } from '../../worker.ts';
import type { Importer } from './importer.ts';

export function PasteOffer({
  importer,
  onClose,
}: {
  importer: Importer;
  onClose: () => void;
}): VNode {
  const [text, setText] = useState('');
  async function preview(): Promise<void> {
    importer.offer(await ask('offer.keep', { text }));
    onClose();
  }
  return (
    <Form submitLabel="Preview" submit={preview} onCancel={onClose}>
      <p>
        An issuer offers a card by a link or a QR code. Click the link on its site, or paste it
        here.
      </p>
      <label class="field">
        <span>Offer</span>
        <textarea
          required
          rows={4}
          placeholder="openid-credential-offer://…"
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
    </Form>
  );
}
