import type { slipMessages } from '../messages/slips.ts';
import type { Bin } from './deleted.ts';
import { listDrafts, setDraft } from './drafts.ts';
import type { HandlersOf } from './gate.ts';
import type { Services } from './services.ts';

export function slipHandlers(services: Services, bin: Bin): HandlersOf<typeof slipMessages> {
  return {
    async 'deleted.list'() {
      await bin.eraseOverdue();
      return bin.list();
    },
    'deleted.restore': ({ id }) => bin.restore(id),
    'deleted.erase': ({ ids }) => bin.erase(ids),
    'drafts.list': ({ page }) => listDrafts(services.vault, page),
    'drafts.set': ({ page, draft }) => setDraft(services.vault, page, draft),
  };
}
