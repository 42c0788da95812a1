/** What lists and script apps have in common: their switches, and deleting them. */
import {
  installedApps,
  notInstalled,
  oldestFirst,
  withoutSwitch,
  withSwitch,
  type App,
  type Installed,
} from '../installed.ts';
import type { installedMessages } from '../messages/installed.ts';
import type { HandlersOf } from './gate.ts';
import type { Services } from './services.ts';

export interface InstalledKind {
  /** With those that are deleted. */
  all: () => Promise<App[]>;
  /** Whether it is for this site, whatever its switches say. */
  appliesAt: (app: Installed, host: string) => boolean | Promise<boolean>;
  /** Stores the change, and tells whoever follows it. */
  update: (id: string, change: <Kind extends Installed>(app: Kind) => Kind) => Promise<void>;
  /** Throws if a deleted one cannot come back. */
  checkRestorable?: (id: string) => Promise<void>;
}

export async function restoreInstalled(kind: InstalledKind, id: string): Promise<void> {
  await kind.checkRestorable?.(id);
  await kind.update(id, (app) => ({ ...app, removedAt: undefined }));
}

export function installedHandlers(
  { now }: Services,
  kinds: InstalledKind[],
): HandlersOf<typeof installedMessages> {
  async function kindOf(id: string): Promise<InstalledKind> {
    for (const kind of kinds) if ((await kind.all()).some((app) => app.id === id)) return kind;
    return notInstalled();
  }

  return {
    async 'apps.list'({ host }) {
      const all = kinds.map(async (kind) => {
        const apps = await installedApps(kind);
        if (host === undefined) return apps;
        const applies = await Promise.all(apps.map(async (app) => kind.appliesAt(app, host)));
        return apps.filter((_, index) => applies[index]);
      });
      return (await Promise.all(all)).flat().sort(oldestFirst);
    },
    'apps.switch': async ({ id, on, host }) =>
      (await kindOf(id)).update(id, (app) => withSwitch(app, on, host)),
    'apps.forgetSite': async ({ id, site }) =>
      (await kindOf(id)).update(id, (app) => withoutSwitch(app, site)),
    async 'apps.setRemoved'({ id, removed }) {
      const kind = await kindOf(id);
      await (removed
        ? kind.update(id, (app) => ({ ...app, removedAt: now() }))
        : restoreInstalled(kind, id));
    },
  };
}
