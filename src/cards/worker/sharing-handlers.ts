import { isSameSite } from '../../core/same-site.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { checkAccessList } from '../access-list.ts';
import type { sharingMessages } from '../messages.ts';
import { holdings, withSiteRevoked } from '../sites.ts';
import type { CardServices } from './services.ts';
import type { CardWatcher } from './watchers.ts';

export function sharingHandlers(
  { registry, now }: CardServices,
  watchers: CardWatcher[],
): HandlersOf<typeof sharingMessages> {
  return {
    async 'sharing.get'({ id }) {
      const entry = await registry.get(id);
      return { policy: entry.policy, accessList: entry.accessList, holdings: holdings([entry]) };
    },
    async 'sharing.set'({ id, policy, accessList }) {
      const rules = checkAccessList(accessList);
      await registry.updateOne(id, (entry) => ({ ...entry, policy, accessList: rules }));
      announce('sharing');
    },
    'sharing.sites': async () => holdings((await registry.list()).entries),
    async 'sharing.revoke'({ origin }) {
      for (const { revoking } of watchers) await revoking?.(origin);
      await registry.update((entries) =>
        entries
          .filter(
            ({ accessList, accessed }) =>
              accessList.length > 0 || accessed.some((access) => isSameSite(access.origin, origin)),
          )
          .map((entry) => withSiteRevoked(entry, origin, now())),
      );
      announce('sharing');
    },
    async 'sharing.clearHistory'({ id }) {
      await registry.update((entries) =>
        entries
          .filter((entry) => entry.accessed.length > 0 && entry.id === (id ?? entry.id))
          .map((entry) => ({ ...entry, accessed: [] })),
      );
      announce('sharing');
    },
  };
}
