/** The changes of a restore in words, the same before it and after. */
import type { CardChange } from '../cards.ts';
import type { RestoreChanges } from '../restore.ts';
import type { Effect } from '../scripts.ts';
import { count, listOf } from '../../core/words.ts';
import { describeSource } from '../../lists/ui/describe-source.ts';
import { describeReach } from '../../apps/ui/describe.ts';
import { policyLabels } from '../../cards/ui/wallet/policy-labels.ts';

export const ALL_HERE = 'Everything in this file is here already.';

export const effects: Record<Effect, string> = {
  new: 'Will be added',
  updated: 'Will be updated',
  kept: 'Already here',
};

export interface Item {
  name: string;
  about: string;
  effect: Effect;
}

const clashes: Record<NonNullable<CardChange['clash']>, string> = {
  'added-beside': 'A different card of yours has the same id, and stays as it is.',
  'left-out': 'Left out, since a different card of yours has the same id.',
};

function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

function labelled(label: string, items: string[]): string | false {
  return items.length > 0 && `${label} ${listOf(items)}.`;
}

function aboutCard(change: CardChange): string {
  const { address, clash, edited, policy, accessList, history, consents } = change;
  if (clash === 'left-out') return `Card. ${clashes[clash]}`;
  return sentences(
    address ? `Card, fetched from ${address}.` : 'Card.',
    clash && clashes[clash],
    edited && 'The file’s later version replaces yours.',
    `${policyLabels[policy]}.`,
    labelled('Access list:', accessList),
    labelled('History at', history),
    labelled('Your consent at', consents),
  );
}

export function aboutAppData({
  app,
  cardName,
  valueCount,
  accounts,
  effect,
}: RestoreChanges['apps'][number]): string {
  const reads = effect === 'new' && app.cardId !== undefined;
  return sentences(
    reads && `It may read from ${cardName ? `the card “${cardName}”` : 'a card that is not here'}.`,
    valueCount > 0 && `It gets ${count(valueCount, 'stored value')}.`,
    labelled('It gets access to your account:', accounts),
    effect === 'new' && labelled('Off on', app.disabledSites),
  );
}

function aboutLockTime(minutes: number): string {
  if (minutes === 0) return 'Cards lock only when the browser closes.';
  const time = minutes < 60 ? count(minutes, 'minute') : count(minutes / 60, 'hour');
  return `Cards lock after ${time} without use.`;
}

export function itemsOf({ cards, lists, apps, pins, idleMinutes }: RestoreChanges): Item[] {
  const items: Item[] = [
    ...cards.map((card) => ({ name: card.name, effect: card.effect, about: aboutCard(card) })),
    ...lists.map(({ app, effect, addedRows }) => ({
      name: app.name,
      effect,
      about: sentences(
        'List.',
        describeSource(app),
        effect === 'updated' && `It gains ${count(addedRows, 'row')}.`,
        !app.appEnabled && 'It is off.',
        effect === 'new' && labelled('Off on', app.disabledSites),
      ),
    })),
    ...apps.map((one) => ({
      name: one.app.name,
      effect: one.effect,
      about: sentences('App with code.', describeReach(one.app), aboutAppData(one)),
    })),
    ...pins.map((name): Item => ({ name, effect: 'new', about: 'Pinned certificate.' })),
  ];
  if (idleMinutes !== undefined)
    items.push({ name: 'Lock time', effect: 'updated', about: aboutLockTime(idleMinutes) });
  return items;
}

export function aboutLeftOut({ leftOut }: RestoreChanges): string | false {
  return labelled('A card file brings one card and nothing else. Left out:', leftOut);
}

function isChanged({ effect }: { effect: Effect }): boolean {
  return effect !== 'kept';
}

export function reportOf(changes: RestoreChanges): { message: string; details: string[] } {
  const { cards, lists, apps, pins, idleMinutes } = changes;
  const amounts = Object.entries({
    card: cards.filter(isChanged).length,
    list: lists.filter(isChanged).length,
    app: apps.filter(isChanged).length,
    'pinned certificate': pins.length,
  }).flatMap(([unit, amount]) => (amount > 0 ? count(amount, unit) : []));
  if (idleMinutes !== undefined) amounts.push('the lock time');
  const refused = cards.filter(({ clash }) => clash === 'left-out').map(({ name }) => `“${name}”`);
  const off = apps.filter(({ app, effect }) => effect === 'new' && !app.appEnabled);
  const message = sentences(
    labelled('Added or updated', amounts),
    labelled('Left out, since a different card of yours has the same id:', refused),
    aboutLeftOut(changes),
    labelled(
      'Switched off:',
      off.map(({ app }) => `“${app.name}”`),
    ),
  );
  return {
    message: message || ALL_HERE,
    details: itemsOf(changes)
      .filter(isChanged)
      .map(({ name, about }) => `${name}: ${about}`),
  };
}
