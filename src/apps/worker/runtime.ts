/** The built scripts that go ahead of an app's code. */
import type { ScriptApp } from '../app.ts';
import type { Loaded, Runtime } from '../registration.ts';
import { runnableOf, type Runnable } from '../runnable.ts';
import { pinnedCode, type ScriptStores } from '../stores.ts';

const texts = new Map<string, Promise<string>>();

function read(name: string): Promise<string> {
  const address = chrome.runtime.getURL(`src/${name}.iife.js`);
  const text = texts.get(name) ?? fetch(address).then((response) => response.text());
  texts.set(name, text);
  return text;
}

export async function loadRuntime(): Promise<Runtime> {
  const [app, scout] = await Promise.all([read('apps/page/app'), read('apps/page/scout')]);
  return { app, scout };
}

export async function withPartScripts(runnable: Runnable): Promise<Loaded> {
  const partScripts = await Promise.all(runnable.partPaths.map(read));
  return { ...runnable, partScripts };
}

export async function loadApp(
  { scripts, languages }: ScriptStores,
  app: ScriptApp,
): Promise<Loaded> {
  return withPartScripts(await runnableOf(languages, app, await pinnedCode(scripts, app)));
}
