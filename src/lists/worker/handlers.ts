import { unattended } from '../../core/job.ts';
import { installedApps } from '../../platform/installed.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { runJob } from '../../platform/worker/jobs.ts';
import { checkServiceUrl } from '../../search/remote.ts';
import { installList, withAction } from '../install.ts';
import type { listMessages } from '../messages.ts';
import { notesAt, setSiteNote, siteNote } from '../personal.ts';
import { changeRow, exportRows, findRows } from '../rows.ts';
import { refreshList } from '../subscription.ts';
import type { ListServices } from './services.ts';

export function listHandlers(services: ListServices): HandlersOf<typeof listMessages> {
  const { apps, now } = services;
  return {
    'lists.rows': ({ id, query, from }) => findRows(apps, id, query, from),
    'lists.export': ({ id, from }) => exportRows(apps, id, from),
    async 'lists.changeRow'({ id, ...change }) {
      await changeRow(apps, id, change, now());
      announce('apps');
    },
    'lists.notesAt': ({ url }) => notesAt(apps, url),
    async 'lists.setAction'({ id, action }) {
      await apps.update(id, (app) => withAction(app, action));
      announce('apps');
    },
    'lists.siteNote': ({ host }) => siteNote(apps, host),
    async 'lists.setSiteNote'({ host, note }) {
      await setSiteNote(apps, host, note, now());
      announce('apps');
    },
    async 'lists.refresh'({ id }) {
      const list = (await installedApps(apps)).find((app) => app.id === id);
      if (list) await runJob(id, (job) => refreshList(services, list, job));
      announce('apps');
    },
    async 'lists.addService'({ name, url }) {
      const source = { kind: 'service', url: checkServiceUrl(url).href } as const;
      await installList(apps, { name, source }, { entries: [], rowCount: 0 }, now(), unattended);
      announce('apps');
    },
  };
}
