import type { Asking } from '../../cards/channels.ts';
import { refuseAsking, siteOf } from '../../cards/worker/checks.ts';
import { openRequest, requireClick } from '../../cards/worker/opening.ts';
import { getRequest } from '../../cards/worker/pending.ts';
import type { CardServices } from '../../cards/worker/services.ts';
import { settle } from '../../cards/worker/settling.ts';
import { notingHistory, takeBack, type HistoryChange } from '../../cards/worker/unsent.ts';
import { CardcaseError } from '../../core/errors.ts';
import { webUrl } from '../../core/urls.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { formAsking } from '../asking.ts';
import type { fillMessages, PopupForm } from '../messages.ts';
import { offerForForm, releaseToForm } from './channel.ts';
import { frameToFill, tell } from './frames.ts';
import { startFill } from './start.ts';

function pageChanged(): never {
  throw new CardcaseError('not-found', 'The page has changed. Go back and start again.');
}

export function fillHandlers(services: CardServices): HandlersOf<typeof fillMessages> {
  /** By ticket, only while the worker waits for a frame's answer. */
  const described = new Map<string, PopupForm | undefined>();
  return {
    async 'fill.start'(_nothing, sender) {
      await requireClick(sender);
      await startFill(sender.tabId, false);
    },
    'request.openFill'({ ticket, wanted, mayBeSilent }, sender) {
      if (!webUrl(sender.origin)) refuseAsking('Only a web page can be filled.');
      const read = async (): Promise<Asking> => ({
        ...formAsking(await siteOf(sender), wanted),
        mayBeSilent,
      });
      return openRequest(services, { asker: sender, ticket, read, byUser: true });
    },
    async 'fill.send'({ id, ...decision }) {
      const { asking } = await getRequest(id);
      if (asking.channel !== 'fill') throw new CardcaseError('bad-request', 'This is no form.');
      await settle(services, id, (noting) => releaseToForm(noting, asking, decision));
    },

    async 'fill.look'({ tabId }) {
      const [frame, ticket] = [await frameToFill(tabId), crypto.randomUUID()];
      described.set(ticket, undefined);
      await tell(frame, 'look', { ticket });
      const form = described.get(ticket);
      described.delete(ticket);
      return form ?? refuseAsking('This page cannot be filled.');
    },
    async 'fill.describe'({ ticket, wanted }, sender) {
      if (!described.has(ticket) || !webUrl(sender.origin)) return;
      const { tabId, frameId, documentId } = sender;
      const frame = { tabId, frameId, documentId };
      described.set(ticket, { ticket, wanted, frame, site: await siteOf(sender) });
    },
    async 'fill.view'({ form: { frame, site, wanted }, query }) {
      const asking = formAsking(site, wanted);
      if ((await services.vault.status()).locked) return { asker: frame, asking };
      return { asker: frame, ...(await offerForForm(services, asking, query)) };
    },
    async 'fill.write'({ form: { ticket, frame, site, wanted }, ...decision }) {
      let recorded: HistoryChange[] = [];
      const registry = notingHistory(services.registry, (changes) => {
        recorded = changes;
        return Promise.resolve();
      });
      const asking = formAsking(site, wanted);
      const { values } = await releaseToForm({ ...services, registry }, asking, decision);
      if (await tell(frame, 'write', { ticket, details: values })) return;
      await takeBack(services.registry, recorded);
      pageChanged();
    },
    'fill.report': (tab) => tell(tab, 'report', {}),
    async 'fill.undo'(tab) {
      await tell(tab, 'undo', {});
      announce('sharing');
    },
  };
}
