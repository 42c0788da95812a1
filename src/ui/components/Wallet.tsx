import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CardView } from '../../cards/card.ts';
import { count } from '../../core/words.ts';
import type { WalletView } from '../../messages/views.ts';
import { matcherFor } from '../search-cards.ts';
import { ask } from '../worker.ts';
import { CardFace } from './CardFace.tsx';
import { SearchField } from './fields.tsx';
import { Notice } from './Notice.tsx';

interface Props {
  wallet: WalletView;
  /** How many cards to draw before "Show more". */
  pageSize: number;
  onOpen: (card: CardView) => void;
  onBackUp: () => void;
}

const SEARCH_FROM_CARDS = 3;

export function Wallet({
  wallet: { cards, damaged, needsBackup },
  pageSize,
  onOpen,
  onBackUp,
}: Props): VNode {
  const [query, setQuery] = useState('');
  const [shown, setShown] = useState(pageSize);
  const found = cards.filter(matcherFor(query));
  return (
    <>
      {damaged > 0 && (
        <Notice tone="warning">
          {count(damaged, 'damaged card')} could not be opened. Nothing has been deleted, and
          restoring a backup repairs it.
        </Notice>
      )}
      {(cards.length >= SEARCH_FROM_CARDS || query) && (
        <SearchField label="Search cards" value={query} onChange={setQuery} />
      )}
      {cards.length === 0 && (
        <p class="empty">
          No cards yet. Choose <b>New card</b> to make one with the details that you give to sites.
        </p>
      )}
      {cards.length > 0 && found.length === 0 && <p class="empty">No card matches.</p>}
      {found.length > 0 && (
        <ul class="cards">
          {found.slice(0, shown).map((card) => (
            <li key={card.id}>
              <button class="card-control" data-testid="card" onClick={() => onOpen(card)}>
                <CardFace card={card} />
              </button>
            </li>
          ))}
        </ul>
      )}
      {found.length > shown && (
        <button class="button quiet" onClick={() => setShown(shown * 5)}>
          Show more ({(found.length - shown).toLocaleString('en')})
        </button>
      )}
      {needsBackup && (
        <div class="notice row reminder">
          <span class="grow">
            Some cards are in no backup. Without one, losing this browser locks you out of sites.
          </span>
          <button class="button quiet" onClick={onBackUp}>
            Back up
          </button>
          <button class="button quiet" onClick={() => void ask('export.remindLater', {})}>
            Later
          </button>
        </div>
      )}
    </>
  );
}
