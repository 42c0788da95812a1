/** Parts of the runtime. Each is a script of its own, which only an app that uses it gets. */
import type { Kobj } from '../api.ts';
import type { Call, Program } from '../boot.ts';
import type { PartName } from '../libraries/catalog.ts';
import type { Basics } from './basics.ts';
import type { Actions } from '../annotate-api.ts';
import type { Log } from './log.ts';

/** What an app has only in a page. */
export interface PageApi extends Actions {
  KOBJ: Kobj;
  $K: JQueryStatic;
}

export interface PartHost {
  program: Program;
  api: Basics & Partial<Record<PartName, object>>;
  call: Call;
  log: Log;
  page?: PageApi;
}

/** Gives the names that it adds to what the app's code sees. */
export type Part = (host: PartHost) => object;

const keyOf = (name: string): string => `cardcase ${name}`;

/** A page gets the script again with each start of the app. The first stays, as the app's host does. */
export function offerPart(name: string, part: Part): void {
  if (Object.hasOwn(globalThis, keyOf(name))) return;
  Object.defineProperty(globalThis, keyOf(name), { value: part });
}

export function withParts(host: PartHost): Basics {
  return host.program.parts.reduce((api, name) => {
    const part = Reflect.get(globalThis, keyOf(name)) as Part;
    return { ...api, ...part({ ...host, api }) };
  }, host.api);
}
