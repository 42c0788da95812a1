import type { VNode } from 'preact';
import type { CardView } from '../../card.ts';
import { when } from '../../../core/words.ts';
import { CardEditor } from '../card-form/CardEditor.tsx';
import { CardFace } from '../CardFace.tsx';
import { FailureNotice } from '../../../platform/ui/kit/Notice.tsx';
import type { OfferUndo } from '../../../platform/ui/kit/undo.tsx';
import { UnlockOrFailure } from '../../../platform/ui/vault/Unlock.tsx';
import { useDraftKeys } from '../../../platform/ui/drafts.ts';
import { ask, useAction, useQuery } from '../../../platform/ui/ask.ts';
import { goTo } from '../../../platform/ui/route.ts';
import { saveFile } from '../../../platform/ui/save-file.ts';
import { ClearHistory } from '../sites/ClearHistory.tsx';
import { HoldingsTable } from '../sites/HoldingsTable.tsx';
import { policyDraftKey, PolicyForm } from './PolicyForm.tsx';
import { IssuedValues } from './IssuedValues.tsx';

/** Saving and deleting take a moment, in which the user may have gone to another view. */
function backToCards(): void {
  if (location.hash.startsWith('#cards/')) goTo('cards');
}

/** What features add to a card's page. */
export interface CardPageParts {
  /** Each is for one kind of card, and gives nothing for the others. */
  panels: ((card: CardView) => VNode | undefined)[];
  ExportButton: (props: { card: CardView }) => VNode;
  SyncChoice: (props: { card: CardView }) => VNode | null;
}

interface Props {
  parts: CardPageParts;
  offerUndo: OfferUndo;
}

function CardDetails({ card, parts, offerUndo }: Props & { card: CardView }): VNode {
  const { id, name } = card;
  const { value: sharing, failure } = useQuery('sharing.get', { id }, 'sharing', 'vault');
  // If not, they are an issuer's or many people's, and the user is always asked.
  const hasValues = !card.remoteClaims && card.context?.subjectCount === undefined;
  const action = useAction();
  // The page stays while its other form has changes, which would otherwise pass for saved.
  const policyWaits = useDraftKeys()?.includes(policyDraftKey(id));
  const saveVcard = async (): Promise<void> =>
    saveFile(`${name}.vcf`, new Blob([await ask('export.vcard', { id })], { type: 'text/vcard' }));

  return (
    <>
      <h1 class="one-line" dir="auto">
        {name}
      </h1>
      <div class="card-page">
        <div class="stack">
          <CardFace card={card} />
          <p class="muted">
            {card.context ? 'Added' : 'Issued'} on {when(card.issuedAt)}.{' '}
            {card.expiresAt !== undefined &&
              `${card.expired ? 'Expired' : 'Expires'} on ${when(card.expiresAt)}.`}
          </p>
          <parts.ExportButton card={card} />
          {hasValues && (
            <button class="button" onClick={() => action.run(saveVcard)}>
              Export vCard
            </button>
          )}
          <p class="muted small">
            A card file is encrypted and keeps your identity at sites.{' '}
            {hasValues &&
              'A vCard is plain text for address books, with the details and the picture, but no custom claims.'}
          </p>
          <parts.SyncChoice card={card} />
          <FailureNotice failure={action.failure ?? failure} />
        </div>
        <div class="stack">
          {card.details && <IssuedValues card={card} details={card.details} />}
          {parts.panels.map((panel) => panel(card))}
          <section class="panel stack">
            <h2>{card.contentEditable ? 'Details' : 'Name and picture'}</h2>
            <CardEditor
              card={card}
              cardCount={0}
              canPickImage
              onClose={backToCards}
              onSaved={
                policyWaits ? () => document.getElementById('policy')?.scrollIntoView() : undefined
              }
              offerUndo={offerUndo}
            />
          </section>
          {sharing && hasValues && <PolicyForm id={id} sharing={sharing} />}
          {sharing && (
            <section class="panel stack">
              <div class="row">
                <h2 class="grow">Sites that have had this card</h2>
                {sharing.holdings.length > 0 && <ClearHistory cardId={id} />}
              </div>
              {sharing.holdings.length > 0 ? (
                <HoldingsTable holdings={sharing.holdings} by="origin" />
              ) : (
                <p class="muted">None so far.</p>
              )}
            </section>
          )}
        </div>
      </div>
    </>
  );
}

export function CardPage({ id, ...props }: Props & { id: string }): VNode {
  const { value: card, failure } = useQuery('cards.get', { id }, 'cards', 'vault');
  return (
    <>
      <a href="#cards">‹ All cards</a>
      <UnlockOrFailure failure={failure} />
      {card && <CardDetails card={card} {...props} />}
    </>
  );
}
