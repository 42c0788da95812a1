import browser from 'webextension-polyfill';
import { CardcaseError } from '../../core/errors.ts';
import { webUrl } from '../../core/urls.ts';
import { installedApps, isOnAt } from '../../platform/installed.ts';
import type { WorkerEvent } from '../../platform/messages/events.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { indexedList } from '../index/keeper.ts';
import type { Root } from '../index/layout.ts';
import { showsListsAt, type ListApp } from '../list.ts';
import { notesFor } from '../lookup.ts';
import type { noteMessages } from '../messages.ts';
import { serviceNotes } from '../service.ts';
import { injectExtras } from './extras.ts';
import type { ListServices } from './services.ts';

export function noteHandlers(services: ListServices): HandlersOf<typeof noteMessages> {
  const { apps, index, now } = services;
  const rebuild = (damaged?: string): void => void index.rebuild(damaged).catch(console.warn);

  /** For when storage refuses the root. It sends the page here for every stored list. */
  async function rootWithoutIndex(): Promise<Root> {
    const lists = (await installedApps(apps)).map((list) => indexedList(list));
    return { engines: await services.engines.all(), lists };
  }

  async function listsAt(origin: string): Promise<ListApp[]> {
    const host = webUrl(origin)?.hostname ?? '';
    return showsListsAt(await services.engines.all(), host)
      ? (await installedApps(apps)).filter((app) => isOnAt(app, host))
      : [];
  }

  return {
    async 'notes.root'(_, { origin }) {
      const root = await index.publish().catch(() => rootWithoutIndex());
      rebuild();
      return showsListsAt(root.engines, webUrl(origin)?.hostname ?? '')
        ? root
        : { engines: [], lists: [] };
    },

    'notes.extras': (_, { tabId }) => injectExtras(tabId),

    async 'notes.lookup'({ destinations, ids, damaged }, { origin }) {
      const lists = (await listsAt(origin)).filter(({ id }) => ids?.includes(id) ?? true);
      const notes = await notesFor(apps, lists, destinations);
      rebuild(damaged);
      return notes;
    },

    async 'notes.askService'({ id, destinations }, { origin, isPrivate }) {
      const list = (await listsAt(origin)).find((app) => app.id === id);
      if (list?.source.kind !== 'service') {
        throw new CardcaseError('not-allowed', 'No such service is on at this site.');
      }
      const { notes, failure } = await serviceNotes(
        list.name,
        list.source.url,
        destinations,
        services,
      );
      if (!isPrivate && (failure ?? list.problem)) {
        await apps.update(id, (app) => ({
          ...app,
          problem: failure && { message: failure.message, at: now() },
        }));
        announce('status');
      }
      return notes;
    },

    async 'notes.isLayoutUnrecognised'({ tabId }) {
      const event: WorkerEvent = { event: 'layout.isUnrecognised' };
      return (
        (await browser.tabs.sendMessage(tabId, event, { frameId: 0 }).catch(() => false)) === true
      );
    },
  };
}
