import { CardcaseError } from '../../core/errors.ts';
import type { vaultMessages } from '../messages/vault.ts';
import { announce } from './announce.ts';
import { checkLock } from './auto-lock.ts';
import type { HandlersOf } from './gate.ts';
import type { Services } from './services.ts';

export function vaultHandlers(services: Services): HandlersOf<typeof vaultMessages> {
  const { vault, settings } = services;
  const changed = (): Promise<void> => checkLock(services);
  let told: string | undefined;
  return {
    'vault.status': async () => ({
      ...(await vault.status()),
      idleMinutes: await settings.get('idleMinutes'),
      backedUpAt: await settings.get('backedUpAt'),
      mayHaveOldKey: await vault.mayHaveOldKey(),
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
    async 'vault.damage'() {
      const damage = await vault.damage();
      // The check may have brought back cards that a page has already been told are not there.
      if (damage && told !== damage.cards) announce('cards');
      told = damage?.cards;
      return { damage };
    },
    'vault.forgetDamage': () => vault.forgetDamage().then(() => announce('vault')),
    'vault.erase': () => vault.erase().then(changed),
  };
}
