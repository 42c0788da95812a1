/** An app's stored code as the JavaScript that runs, with the parts of the runtime that it uses. */
import type { AppCode } from '../core/app-file/app-file.ts';
import type { ScriptApp } from './app.ts';
import type { Program } from './boot.ts';
import { languageOf, type Language, type Languages } from './languages.ts';
import { libraries, partNames, type LibraryName, type PartName } from './libraries/catalog.ts';

export interface Runnable {
  program: Program;
  appJS: string;
  /** Of the scripts of `program.parts`, under `src/`. */
  partPaths: string[];
}

/** A common word counts only with one of its functions after it, or as a value to take apart. */
function signOf(name: LibraryName): RegExp {
  return new RegExp(
    `\\b${name}(\\s*\\??\\.(${libraries[name].join('|')})\\b|\\[)|=\\s*${name}\\b(?!:)`,
  );
}

const SIGNS: Partial<Record<PartName, RegExp>> = {
  time: signOf('time'),
  oauth: signOf('oauth'),
  facebook: signOf('facebook'),
  this2that: /\bthis2that\b(?!:)/,
  endpoint: /\bcreateEndpoint\b/,
};

function runnable(
  app: ScriptApp,
  { params, datasets }: AppCode,
  appJS: string,
  used: PartName[],
  own: Language['part'][],
): Runnable {
  const parts = [
    ...partNames
      .filter((name) => used.includes(name))
      .map((name) => ({ name, path: `apps/page/parts/${name}` })),
    ...own,
  ];
  const graphURL = app.oauth.find(({ baseURL }) => baseURL)?.baseURL;
  const names = parts.map(({ name }) => name);
  return {
    program: { appId: app.appId, name: app.name, params, datasets, parts: names, graphURL },
    partPaths: parts.map(({ path }) => path),
    appJS,
  };
}

function partsIn(code: string): PartName[] {
  return partNames.filter((name) => SIGNS[name]?.test(code));
}

export function runnableScript(app: ScriptApp, code: AppCode, appJS: string): Runnable {
  return runnable(app, code, appJS, partsIn(appJS), []);
}

/**
 * Compiled code is not stored apart from the registration, so that a new version of Cardcase never
 * runs what an older compiler wrote.
 */
export async function runnableOf(
  languages: Languages,
  app: ScriptApp,
  code: AppCode,
): Promise<Runnable> {
  const language = languageOf(languages, app.serviceType);
  if (!language) return runnableScript(app, code, code.appJS);
  const { appJS, libraries: used } = (await language.load()).compile(code.appJS);
  // JavaScript within the source can use the parts too.
  return runnable(app, code, appJS, [...used, ...partsIn(code.appJS)], [language.part]);
}
