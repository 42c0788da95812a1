/** Managing script apps. */
import browser from 'webextension-polyfill';
import { readAppFile } from '../../core/app-file/read.ts';
import { writeAppFile } from '../../core/app-file/write.ts';
import { CardcaseError } from '../../core/errors.ts';
import { createQueue } from '../../core/queue.ts';
import { installedApps } from '../../platform/installed.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { runJob } from '../../platform/worker/jobs.ts';
import { fileOf } from '../export.ts';
import { cardOffers } from '../granted.ts';
import { installApp, reviewApp } from '../install.ts';
import type { scriptMessages, LogLine } from '../messages.ts';
import { scriptApp } from '../stores.ts';
import type { ScriptChanges } from './changes.ts';
import { appIn } from './files.ts';
import { clearLog, readLog } from './log.ts';
import { isBlocked } from './registrar.ts';
import type { AppServices } from './services.ts';

export function scriptHandlers(
  services: AppServices,
  changes: ScriptChanges,
): HandlersOf<typeof scriptMessages> {
  const { scripts, appData } = services;
  const installing = createQueue();

  return {
    async 'scripts.status'() {
      const errors: Record<string, LogLine> = {};
      for (const { id } of await installedApps(scripts)) {
        const error = (await readLog(id)).findLast(({ level }) => level === 'error');
        if (error) errors[id] = error;
      }
      return { blocked: await isBlocked(services), errors };
    },
    async 'scripts.showSwitch'() {
      await browser.tabs.create({ url: `chrome://extensions/?id=${browser.runtime.id}` });
    },

    'scripts.review': ({ text }) =>
      reviewApp(services, readAppFile(text), { kind: 'editor' }, services.download),
    'scripts.reviewUpdate': ({ job: jobId, id }) =>
      runJob(jobId, async (job) => {
        const app = await scriptApp(scripts, id);
        const { source } = app;
        const get = (url: string): Promise<Blob> => services.download(url, job);
        const file =
          source.kind === 'web'
            ? await appIn(services, await services.downloadList(source.url, job), {
                name: source.url,
                url: source.url,
              })
            : { ...(await fileOf(services, app, false)), ignored: [] };
        const review = await reviewApp(services, file, source, get);
        if (review.earlier?.app.id === id) return review;
        throw new CardcaseError('bad-file', 'Its address now has a different app.');
      }),
    'scripts.install': ({ reviewed, ...consent }) =>
      installing(async () => {
        const { app, old } = await installApp(services, reviewed, consent);
        await clearLog(app.id);
        await changes.follow(app, old, true);
        return app.id;
      }),

    'scripts.cardOffers': ({ names }) => cardOffers(services, names),
    'scripts.setCard': ({ id, cardId }) => changes.update(id, (app) => ({ ...app, cardId })),

    'scripts.file': async ({ id }) =>
      writeAppFile(await fileOf(services, await scriptApp(scripts, id), false)),
    async 'scripts.export'({ id, withData }) {
      const app = await scriptApp(scripts, id);
      await changes.lifecycle(app, 'onExport');
      return writeAppFile(await fileOf(services, app, withData));
    },

    'scripts.data': async ({ id }) => [...(await appData.get(id))],
    async 'scripts.setData'({ id, pairs }) {
      await appData.change(id, (attributes) => {
        attributes.clear();
        for (const [name, value] of pairs) attributes.set(name, value);
      });
      announce('app-data');
    },
    'scripts.log': ({ id }) => readLog(id),
    'scripts.clearLog': ({ id }) => clearLog(id),
  };
}
