import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../../core/words.ts';
import { useQuery, type Query } from '../../platform/ui/ask.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { SearchField } from '../../platform/ui/kit/fields.tsx';
import { DamageNotice } from '../../platform/ui/vault/DamageNotice.tsx';
import { UnlockOrFailure } from '../../platform/ui/vault/Unlock.tsx';
import type { CardView } from '../card.ts';
import type { WalletView } from '../messages.ts';
import { CardFace } from './CardFace.tsx';

export interface WalletState extends Query<WalletView> {
  query: string;
  search: (query: string) => void;
  showMore: () => void;
}

/** The worker does the searching, so that a page never holds more cards than it shows. */
export function useWallet(pageSize: number): WalletState {
  const [query, search] = useState('');
  const [most, setMost] = useState(pageSize);
  const wallet = useQuery('cards.list', { query, most }, 'cards', 'vault');
  return { ...wallet, query, search, showMore: () => setMost(most * 5) };
}

interface Props {
  wallet: WalletState;
  onOpen: (card: CardView) => void;
  /** Stands below each card. */
  actionFor?: (card: CardView) => ComponentChildren;
  /** Stands below the cards, while they are unlocked. */
  children?: ComponentChildren;
}

const SEARCH_FROM_CARDS = 3;

export function Wallet(props: Props): VNode | null {
  // The check for damage waits for the cards, so that it does not hold up their answer.
  return (props.wallet.value ?? props.wallet.failure) ? <CheckedWallet {...props} /> : null;
}

function CheckedWallet(props: Props): VNode {
  const check = useQuery('vault.damage', {}, 'cards', 'vault');
  const damage = check.value?.damage;
  return (
    <>
      {damage && <DamageNotice damage={damage} />}
      <Cards {...props} mayBeLost={check.loading || damage?.cards === 'lost'} />
    </>
  );
}

function Cards({
  wallet: { value, failure, query, search, showMore },
  onOpen,
  actionFor,
  children,
  mayBeLost,
}: Props & { mayBeLost: boolean }): VNode {
  if (!value) return <UnlockOrFailure failure={failure} />;
  const { cards, cardCount, foundCount, damaged } = value;
  return (
    <>
      {damaged > 0 && (
        <Notice tone="warning">
          {count(damaged, 'damaged card')} could not be opened. Nothing has been deleted, and
          restoring a backup repairs it.
        </Notice>
      )}
      {(cardCount >= SEARCH_FROM_CARDS || query) && (
        <SearchField label="Search cards" value={query} onChange={search} />
      )}
      {cardCount === 0 && damaged === 0 && !mayBeLost && (
        <p class="empty">
          No cards yet. Choose <b>New card</b> to make one with the details that you give to sites.
        </p>
      )}
      {cardCount > 0 && foundCount === 0 && <p class="empty">No card matches.</p>}
      {foundCount > 0 && (
        <ul class="cards">
          {cards.map((card) => (
            <li key={card.id}>
              <button class="card-control" data-testid="card" onClick={() => onOpen(card)}>
                <CardFace card={card} />
              </button>
              {actionFor?.(card)}
            </li>
          ))}
        </ul>
      )}
      {foundCount > cards.length && (
        <button class="button quiet" onClick={showMore}>
          Show more ({foundCount - cards.length})
        </button>
      )}
      {children}
    </>
  );
}
