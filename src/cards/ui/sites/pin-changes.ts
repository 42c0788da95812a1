import { count } from '../../../core/words.ts';
import type { ChangeViews } from '../../../platform/ui/import/changes.ts';

export const pinChanges: ChangeViews['pins'] = {
  items: (sites) => sites.map((name) => ({ name, effect: 'new', about: 'Pinned certificate.' })),
  amount: (changed) => count(changed, 'pinned certificate'),
};
