import browser from 'webextension-polyfill';
import { runsAt, type ListApp } from '../../apps/app.ts';
import { installedApps } from '../../platform/installed.ts';
import { notesFor } from '../lookup.ts';
import { serviceNotes } from '../service.ts';
import { CardcaseError } from '../../core/errors.ts';
import { webUrl } from '../../core/urls.ts';
import type { WorkerEvent } from '../../platform/messages/events.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import type { Services } from '../../platform/worker/services.ts';

export function noteHandlers(services: Services): HandlersOf<'notes'> {
  const { apps, now } = services;

  async function listsAt(origin: string): Promise<ListApp[]> {
    const host = webUrl(origin)?.hostname ?? '';
    return (await installedApps(apps)).filter((app) => runsAt(app, host));
  }

  return {
    async 'notes.lookup'({ destinations }, { origin }) {
      const lists = await listsAt(origin);
      return {
        notes: await notesFor(apps, lists, destinations),
        services: lists.filter(({ source }) => source.kind === 'service').map(({ id }) => id),
      };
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
