import { checkAccessList } from '../access-list.ts';
import { accessAt } from '../accessed.ts';
import { holdings, withSiteRevoked } from '../sites.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import type { Services } from '../../platform/worker/services.ts';
import { withSwitch } from '../../apps/app.ts';
import { installedApps } from '../../platform/installed.ts';
import { isSameSite } from '../../core/same-site.ts';
import { hostOf } from '../../core/site-patterns.ts';
import type { ScriptChanges } from '../../apps/worker/changes.ts';

export function sharingHandlers(
  { registry, scripts, now }: Services,
  changes: ScriptChanges,
): HandlersOf<'sharing'> {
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
      // An app never asks, so revoking switches it off at the site.
      const { entries: all } = await registry.list();
      for (const { id } of await installedApps(scripts)) {
        if (!all.some((entry) => accessAt(entry, origin, id))) continue;
        await changes.update(id, (app) => withSwitch(app, false, hostOf(new URL(origin))));
      }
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
