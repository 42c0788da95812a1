import type { HandlersOf } from '../../platform/worker/gate.ts';
import type { pendingMessages } from '../asking-messages.ts';
import { getRequest, listRequests } from './pending.ts';
import { focusSelector } from './selector-window.ts';
import { markReleasesSeen, unseenReleases } from './silent-releases.ts';

export const pendingHandlers: HandlersOf<typeof pendingMessages> = {
  async 'pending.list'() {
    const [pending, sentTo] = await Promise.all([listRequests(), unseenReleases()]);
    return { pending: pending.map(({ id, asking }) => ({ id, origin: asking.origin })), sentTo };
  },
  'pending.markSeen': markReleasesSeen,
  'pending.show': async ({ id }) => focusSelector((await getRequest(id)).selectorWindow),
};
