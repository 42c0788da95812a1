/** An app's stored code as the JavaScript that runs, with the parts of the runtime that it uses. */
import type { AppCode } from '../core/app-file/app-file.ts';
import type { ScriptApp } from './app.ts';
import type { Program } from './boot.ts';
import { libraries, partNames, type LibraryName, type PartName } from './libraries/catalog.ts';

export interface Runnable {
  program: Program;
  appJS: string;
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

function programOf(app: ScriptApp, { params, datasets }: AppCode, used: PartName[]): Program {
  const parts = partNames.filter((name) => used.includes(name));
  const graphURL = app.oauth.find(({ baseURL }) => baseURL)?.baseURL;
  return { appId: app.appId, name: app.name, params, datasets, parts, graphURL };
}

function partsIn(code: string): PartName[] {
  return partNames.filter((name) => SIGNS[name]?.test(code));
}

export function runnableScript(app: ScriptApp, code: AppCode, appJS: string): Runnable {
  return { program: programOf(app, code, partsIn(appJS)), appJS };
}

/**
 * A ruleset's JavaScript is an expression whose value is its engine. It is not stored apart from the
 * registration, so that a new version of Cardcase never runs what an older compiler wrote.
 */
export async function runnableOf(app: ScriptApp, code: AppCode): Promise<Runnable> {
  if (app.serviceType === 'higgins') return runnableScript(app, code, code.appJS);
  const compiled = (await import('../krl/compiled.ts')).compiledOf(code.appJS);
  return {
    // Emitted JavaScript can use the parts too.
    program: programOf(app, code, [...compiled.libraries, ...partsIn(code.appJS), 'krl']),
    appJS: `cardcaseKrl(${compiled.code}, function () { return eval(arguments[0]); })`,
  };
}
