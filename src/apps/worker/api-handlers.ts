/** What running apps ask for. The gate has checked that the app is on, and on one of its sites. */
import type { Pair } from '../../core/app-file/app-file.ts';
import { download } from '../../core/download.ts';
import { toFailure } from '../../core/errors.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { askService } from '../../search/remote.ts';
import { getsDatasetsFirst } from '../app.ts';
import { fetchedDatasets } from '../datasets.ts';
import { readGranted } from '../granted.ts';
import {
  deleteAttributes,
  getAttributes,
  getSuggestions,
  setAttributes,
  type Caller,
} from '../hbx.ts';
import type { appMessages } from '../messages.ts';
import { checkConnect, fetchForApp, providerFor } from '../network.ts';
import { logFor as log } from './log.ts';
import { startIn } from './open-tabs.ts';
import type { AppSender } from './sender.ts';
import { servicesFor } from './services-for.ts';
import type { AppServices } from './services.ts';

function callerOf({ app, page, isPrivate }: AppSender): Caller {
  return { app, origin: isPrivate ? undefined : page?.origin };
}

export function appApiHandlers(services: AppServices): HandlersOf<typeof appMessages> {
  const { fetchWithin, now } = services;
  const storesOf = (sender: AppSender): AppServices => servicesFor(services, sender);

  /** While the vault is locked, the app starts without them. */
  async function grantedTo(sender: AppSender): Promise<Pair[]> {
    const { app, origin } = callerOf(sender);
    try {
      const values = origin ? await readGranted(services, app, origin, app.entityParam) : [];
      if (values.length > 0) announce('sharing');
      return values.map(({ name, value }) => [name, value]);
    } catch (error) {
      const { code, message } = toFailure(error);
      if (code !== 'locked') await log(sender, 'error', message);
      return [];
    }
  }

  return {
    async 'app.wake'(_, { app, page }) {
      if (page) await startIn(services, app, page);
    },
    async 'app.start'(_, sender) {
      const report = (text: string): void => void log(sender, 'error', text);
      const { app } = sender;
      const datasets = getsDatasetsFirst(app)
        ? await fetchedDatasets(storesOf(sender), app, report)
        : [];
      // Last, since the vault may lock while a dataset is on its way.
      return { datasets, granted: await grantedTo(sender) };
    },
    'app.log': ({ level, text }, sender) => log(sender, level, text),

    async 'app.fetch'(request, sender) {
      const { app } = sender;
      // A private window is signed in to no account.
      const name = sender.isPrivate ? undefined : providerFor(app.oauth, request)?.name;
      if (name === undefined) {
        const origins = [...app.connect, ...app.oauth.flatMap(({ hosts }) => hosts)];
        return fetchForApp(fetchWithin, origins, request);
      }
      const { accountsOf, logged } = await import('./accounts.ts');
      return logged(sender, name, accountsOf(services).fetch(app, name, request));
    },
    async 'app.askService'({ service, questions }, sender) {
      const { connect } = sender.app;
      checkConnect(connect, service);
      const getText = async (url: string): Promise<string> =>
        (await download(fetchWithin(connect), url)).text();
      const { answers, failure } = await askService(service, questions, { now, getText });
      if (failure) await log(sender, 'error', failure.message);
      return answers;
    },

    'app.getAttributes': ({ names }, sender) =>
      getAttributes(storesOf(sender), callerOf(sender), names),
    'app.getSuggestions': ({ name }, sender) =>
      getSuggestions(storesOf(sender), callerOf(sender), name),
    'app.setAttributes': ({ pairs }, sender) =>
      setAttributes(storesOf(sender), callerOf(sender), pairs).then(() => announce('app-data')),
    'app.deleteAttributes': ({ names }, sender) =>
      deleteAttributes(storesOf(sender), callerOf(sender), names).then(() => announce('app-data')),
  };
}
