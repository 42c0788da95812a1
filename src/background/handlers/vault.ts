import { CardcaseError } from '../../core/errors.ts';
import { checkLock } from '../auto-lock.ts';
import type { HandlersOf } from '../gate.ts';
import type { Services } from '../services.ts';

export function vaultHandlers(services: Services): HandlersOf<'vault'> {
  const { vault, settings } = services;
  const changed = (): Promise<void> => checkLock(services);
  return {
    'vault.status': async () => ({
      ...(await vault.status()),
      idleMinutes: await settings.get('idleMinutes'),
      backedUpAt: await settings.get('backedUpAt'),
    }),
    'vault.markUsed': vault.markUsed,
    'vault.unlock': ({ passphrase }) => vault.unlock(passphrase).then(changed),
    'vault.lock': () => vault.lock().then(changed),
    'vault.setPassphrase': ({ current, next }) => vault.setPassphrase(current, next).then(changed),
    async 'vault.setIdleMinutes'({ minutes }) {
      // Asked first, so that a longer time cannot revive a key that has run out.
      if ((await vault.status()).locked)
        throw new CardcaseError('locked', 'Unlock your cards first.');
      await vault.markUsed();
      await settings.set('idleMinutes', minutes);
      await changed();
    },
    'vault.erase': () => vault.erase().then(changed),
  };
}
