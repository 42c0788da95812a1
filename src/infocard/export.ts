import { CardcaseError } from '../core/errors.ts';
import { checkNewPassphrase } from '../core/passphrase.ts';
import { writeRoamingStore } from './format/crds.ts';
import { encryptStore } from './format/encrypted-store.ts';
import type { Entry } from '../cards/entry.ts';
import { toRoaming } from './convert.ts';

export async function exportCrds(entries: Entry[], password: string): Promise<Blob> {
  checkNewPassphrase(password);
  const cards = entries.flatMap((entry) => toRoaming(entry) ?? []);
  if (cards.length === 0)
    throw new CardcaseError('not-found', 'You have no card that a .crds file can hold.');
  return new Blob([await encryptStore(writeRoamingStore(cards), password)]);
}
