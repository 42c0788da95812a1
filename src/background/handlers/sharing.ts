import { checkAccessList } from '../../cards/access-list.ts';
import { accessAt, withSiteRevoked } from '../../cards/accessed.ts';
import { holdings } from '../../cards/sites.ts';
import { announce } from '../announce.ts';
import type { HandlersOf } from '../gate.ts';
import type { Services } from '../services.ts';

export function sharingHandlers({ registry, now }: Services): HandlersOf<'sharing'> {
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
      await registry.update((entries) =>
        entries
          .filter((entry) => entry.accessList.length > 0 || accessAt(entry, origin))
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
