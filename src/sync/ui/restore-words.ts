/** The changes of a restore in words, the same before it and after. */
import type { VNode } from 'preact';
import { policyLabels } from '../../cards/ui/wallet/policy-labels.ts';
import { count } from '../../core/words.ts';
import type { StoredChanges } from '../../platform/stored.ts';
import {
  ALL_HERE,
  labelled,
  sentences,
  type ChangeView,
  type ChangeViews,
  type Item,
  type Switches,
} from '../../platform/ui/import/changes.ts';
import type { CardChange } from '../cards.ts';
import type { RestoreChanges } from '../restore.ts';

const clashes: Record<NonNullable<CardChange['clash']>, string> = {
  'added-beside': 'A different card of yours has the same id, and stays as it is.',
  'left-out': 'Left out, since a different card of yours has the same id.',
};

function aboutCard(change: CardChange): string {
  const { address, clash, edited, contested, policy, accessList, history, consents } = change;
  if (clash === 'left-out') return `Card. ${clashes[clash]}`;
  return sentences(
    address ? `Card, fetched from ${address}.` : 'Card.',
    clash && clashes[clash],
    edited && `The file’s ${contested ? '' : 'later '}version replaces yours.`,
    contested && !edited && 'The file has another version of it.',
    `${policyLabels[policy]}.`,
    labelled('Access list:', accessList),
    labelled('History at', history),
    labelled('Your consent at', consents),
  );
}

const cardChanges: ChangeView<CardChange[]> = {
  items: (cards) =>
    cards.map((card) => ({ name: card.name, effect: card.effect, about: aboutCard(card) })),
  amount: (changed) => count(changed, 'card'),
  remark: (cards) =>
    sentences(
      labelled(
        'Left out, since a different card of yours has the same id:',
        cards.filter(({ clash }) => clash === 'left-out').map(({ name }) => `“${name}”`),
      ),
      labelled(
        'Kept your own version of',
        cards
          .filter(({ contested, edited }) => contested && !edited)
          .map(({ name }) => `“${name}”`),
      ),
    ),
};

/** What a restore does to the cards, or to one stored collection. */
export interface Part {
  items: Item[];
  amount: (changed: number) => string;
  remark?: string | false;
  review: (switches: Switches) => VNode | undefined;
}

function partOf<Changes>(
  { items, amount, remark, review }: ChangeView<Changes>,
  changes: Changes,
): Part {
  return {
    items: items(changes),
    amount,
    remark: remark?.(changes),
    review: (switches) => review?.(changes, switches),
  };
}

export function partsOf(views: ChangeViews, changes: RestoreChanges): Part[] {
  const stored: Partial<StoredChanges> = changes;
  function storedPart<Name extends keyof StoredChanges>(
    name: Name,
    own?: NonNullable<StoredChanges[Name]>,
  ): Part[] {
    return own === undefined ? [] : [partOf(views[name], own)];
  }
  const names = Object.keys(views) as (keyof StoredChanges)[];
  return [
    partOf(cardChanges, changes.cards),
    ...names.flatMap((name) => storedPart(name, stored[name])),
  ];
}

export function aboutLeftOut({ leftOut }: RestoreChanges): string | false {
  return labelled('A card file brings one card and nothing else. Left out:', leftOut);
}

function changedIn({ items }: Part): Item[] {
  return items.filter(({ effect }) => effect !== 'kept');
}

export function reportOf(
  views: ChangeViews,
  changes: RestoreChanges,
): { message: string; details: string[] } {
  const parts = partsOf(views, changes);
  const amounts = parts
    .filter((part) => changedIn(part).length > 0)
    .map((part) => part.amount(changedIn(part).length));
  const message = sentences(
    labelled('Added or updated', amounts),
    ...parts.map(({ remark }) => remark),
    aboutLeftOut(changes),
  );
  return {
    message: message || ALL_HERE,
    details: parts.flatMap(changedIn).map(({ name, about }) => `${name}: ${about}`),
  };
}
