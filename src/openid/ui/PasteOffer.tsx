import type { VNode } from 'preact';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { useDraft } from '../../platform/ui/drafts.ts';
import { ask } from '../../platform/ui/ask.ts';
import type { Importer } from '../../platform/ui/import/importer.ts';
import { showOffer } from './offers.ts';
import type { Way } from '../../cards/ui/wallet/CardsView.tsx';

function PasteOffer({ importer, onClose }: { importer: Importer; onClose: () => void }): VNode {
  const draft = useDraft('offer', { text: '' });
  const { text } = draft.value;
  async function preview(): Promise<void> {
    showOffer(importer, await ask('offer.keep', { text }));
    draft.end();
    onClose();
  }
  return (
    <Form submitLabel="Preview" submit={preview} onCancel={onClose} draft={draft}>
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
          onInput={(event) => draft.change({ text: event.currentTarget.value })}
        />
      </label>
    </Form>
  );
}

export const pastedOffers: Way = {
  label: 'Paste an offer',
  title: 'Paste an offer',
  Form: PasteOffer,
};
