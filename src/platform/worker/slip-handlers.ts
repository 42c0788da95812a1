import { eraseDeleted, eraseOverdue, listDeleted } from './deleted.ts';
import { listDrafts, setDraft } from './drafts.ts';
import type { HandlersOf } from './gate.ts';
import type { Services } from './services.ts';

export function slipHandlers(services: Services): HandlersOf<'deleted' | 'drafts'> {
  return {
    async 'deleted.list'() {
      await eraseOverdue(services);
      return listDeleted(services);
    },
    'deleted.erase': ({ ids }) => eraseDeleted(services, ids),
    'drafts.list': ({ page }) => listDrafts(services.vault, page),
    'drafts.set': ({ page, draft }) => setDraft(services.vault, page, draft),
  };
}
