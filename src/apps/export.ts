import type { AppFile } from '../core/app-file/app-file.ts';
import type { ScriptApp } from './app.ts';
import { manifestOf } from './install.ts';
import { pinnedCode, type ScriptStores } from './stores.ts';

/** The app as a file. It never holds a card's values, or says which card the app was given. */
export async function fileOf(
  { scripts, appData }: ScriptStores,
  app: ScriptApp,
  withData: boolean,
): Promise<AppFile> {
  const { enabledSites, disabledSites } = app;
  return {
    manifest: manifestOf(app),
    code: await pinnedCode(scripts, app),
    context: withData
      ? { enabledSites, disabledSites, attributes: [...(await appData.get(app.id))] }
      : { enabledSites: [], disabledSites: [], attributes: [] },
  };
}
