/** What running rulesets ask for. */
import type { ScriptApp } from '../../apps/app.ts';
import { fetchedDatasets } from '../../apps/datasets.ts';
import { checkConnect } from '../../apps/network.ts';
import { logFor } from '../../apps/worker/log.ts';
import { privateCache } from '../../apps/worker/private-session.ts';
import { servicesFor } from '../../apps/worker/services-for.ts';
import type { AppServices } from '../../apps/worker/services.ts';
import { download } from '../../core/download.ts';
import { CardcaseError } from '../../core/errors.ts';
import { decodeText } from '../../core/text.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { bytesOf } from '../../platform/worker/picked-file.ts';
import { createTextCache, type LoadText } from '../datasources.ts';
import type { rulesetMessages } from '../messages.ts';
import { changeVariables, loadVariables } from '../variables.ts';

/** A JavaScript app stores only through the functions that the user allowed it. */
function rulesetId({ id, serviceType }: ScriptApp): string {
  if (serviceType === 'kynetx') return id;
  throw new CardcaseError('not-allowed', 'Only a KRL app has entity and app variables.');
}

export function krlHandlers(services: AppServices): HandlersOf<typeof rulesetMessages> {
  const { fetchWithin, now } = services;
  const newCache = (): LoadText => createTextCache(now);
  const ordinaryCache = newCache();
  return {
    'krl.variables': (_, sender) =>
      loadVariables(servicesFor(services, sender).appData, rulesetId(sender.app)),
    async 'krl.change'({ changes }, sender) {
      await changeVariables(servicesFor(services, sender).appData, rulesetId(sender.app), changes);
      announce('app-data');
    },
    'krl.datasets': ({ terms }, sender) =>
      fetchedDatasets(
        servicesFor(services, sender),
        sender.app,
        (text) => void logFor(sender, 'error', text),
        terms,
      ),
    'krl.datasource'({ url, seconds }, { app: { id, connect }, isPrivate }) {
      checkConnect(connect, url);
      const loadText = isPrivate ? privateCache(newCache) : ordinaryCache;
      return loadText(`${id} ${url}`, seconds, async () => {
        return decodeText(await bytesOf(await download(fetchWithin(connect), url))).text;
      });
    },
  };
}
