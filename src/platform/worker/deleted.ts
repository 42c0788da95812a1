/** Recently deleted: the cards, lists and apps that can still be restored, and their erasing. */
import { CardcaseError } from '../../core/errors.ts';
import { daysLeft, isMisdated, isPresent, type Removable } from '../../core/removal.ts';
import type { DeletedItem, DeletedView } from '../messages/slips.ts';
import { announce } from './announce.ts';
import { endDraftsOf } from './drafts.ts';
import { clearLog } from '../../apps/worker/log.ts';
import type { Services } from './services.ts';

/** With those whose time is over. */
async function allDeleted({ vault, registry, apps, scripts, now }: Services): Promise<DeletedView> {
  const { locked } = await vault.status();
  const cards = locked ? [] : await registry.removed();
  const item = (
    kind: DeletedItem['kind'],
    { id, name, removedAt = 0 }: Removable & { id: string; name: string },
  ): DeletedItem => ({ id, kind, name, removedAt, daysLeft: daysLeft({ removedAt }, now()) });
  const items = [
    ...cards.map((entry) => item('card', { ...entry, name: entry.card.name })),
    ...(await apps.all()).filter((list) => !isPresent(list)).map((list) => item('list', list)),
    ...(await scripts.all()).filter((app) => !isPresent(app)).map((app) => item('app', app)),
  ];
  return { items: items.sort((a, b) => b.removedAt - a.removedAt), locked };
}

export async function listDeleted(services: Services): Promise<DeletedView> {
  const { items, locked } = await allDeleted(services);
  return { items: items.filter((item) => item.daysLeft > 0), locked };
}

/** The record itself goes last, so that an erasing that is interrupted is taken up again. */
async function erase(services: Services, items: DeletedItem[]): Promise<void> {
  const { vault, registry, apps, scripts, appData } = services;
  if (items.length === 0) return;
  await endDraftsOf(
    vault,
    items.map(({ id }) => id),
  );
  for (const { id, kind } of items) {
    if (kind === 'card') await registry.erase(id);
    else if (kind === 'list') await apps.erase(id);
    else {
      await appData.erase(id);
      await clearLog(id);
      await scripts.erase(id);
    }
  }
  announce('status');
}

export async function eraseDeleted(services: Services, ids: string[]): Promise<void> {
  const { items, locked } = await allDeleted(services);
  const chosen = items.filter(({ id }) => ids.includes(id));
  if (locked && chosen.some(({ kind }) => kind === 'app')) {
    throw new CardcaseError('locked', 'An app’s data is kept with your cards. Unlock them first.');
  }
  await erase(services, chosen);
}

/** Cards and apps wait until the vault is unlocked. */
export async function eraseOverdue(services: Services): Promise<void> {
  const { registry, apps, scripts, now } = services;
  const { items, locked } = await allDeleted(services);
  const redated = <Kind extends Removable>(one: Kind): Kind =>
    isPresent(one) ? one : { ...one, removedAt: now() };
  for (const { id, kind } of items.filter((item) => isMisdated(item, now()))) {
    if (kind === 'card') await registry.updateOne(id, redated);
    else if (kind === 'list') await apps.update(id, redated);
    else await scripts.update(id, redated);
  }
  await erase(
    services,
    items.filter((item) => item.daysLeft === 0 && (!locked || item.kind === 'list')),
  );
}
