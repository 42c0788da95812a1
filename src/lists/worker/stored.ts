import type { Collections } from '../../platform/stored.ts';
import { storedLists } from '../saved-lists.ts';
import type { ListServices } from './services.ts';
import { scheduleRefresh } from './subscriptions.ts';

export function listCollection(services: ListServices): Collections['lists'] {
  return {
    ...storedLists(services),
    around: services.index.during,
    async restored() {
      await scheduleRefresh(services);
      await services.index.rebuild().catch(console.warn);
    },
  };
}
