import { libraries, type LibraryName } from '../../../apps/libraries/catalog.ts';
import { toMap, valueAt } from '../../../apps/libraries/values.ts';
import type { ModuleOf, modules } from '../../catalog.ts';
import type { Context } from '../context.ts';
import { askDatasource } from './data.ts';
import { httpModule } from './http.ts';
import { math, random } from './math.ts';
import { pageModule, uriModule } from './page.ts';

type Modules = { [Name in keyof typeof modules]: (context: Context) => ModuleOf<Name> };

const all: Modules = {
  math: () => math,
  random: () => random,
  uri: ({ markup }) => uriModule(markup),
  http: ({ platform }) => httpModule(platform),
  page: ({ platform, markup }) => pageModule(platform, markup),
  event({ event: { domain, type, attributes }, platform, markup }) {
    const attr = (name: unknown): unknown => valueAt(attributes, name);
    return {
      ...{ attr, param: attr, attrs: () => attributes, params: () => attributes },
      ...{ domain: () => domain, type: () => type, env: pageModule(platform, markup).env },
    };
  },
  meta: ({ ruleset: { meta }, platform: { rid, page }, rule }) => ({
    rid: () => rid,
    host: () => page?.url().host ?? 'localhost',
    hostname: () => page?.url().hostname ?? 'localhost',
    version: () => meta.version,
    rulesetName: () => meta.name,
    rulesetAuthor: () => meta.author,
    rulesetDescription: () => meta.description,
    ruleName: () => rule,
  }),
};

/** The compiler has checked that the function exists. */
export function callModule(
  context: Context,
  module: string,
  name: string,
  args: unknown[],
): unknown {
  const { ruleset, platform, event } = context;
  if (module === 'keys') return valueAt(ruleset.keys, [name, ...args]);
  if (module === 'datasource') {
    const source = ruleset.data.findLast((one) => one.type === module && one.name === name);
    return source && askDatasource(platform, source, args);
  }
  const members =
    module in libraries
      ? platform.library(module as LibraryName)
      : all[module as keyof Modules](context);
  const zoned = module === 'time' && name === 'now';
  const given = zoned ? [{ tz: event.attributes._timezone, ...toMap(args[0]) }] : args;
  return Reflect.apply(valueAt(members, name) as () => unknown, undefined, given);
}
