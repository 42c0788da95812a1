/** Runs a compiled ruleset as an app. */
import { createEngine, type Engine } from '../runtime/engine.ts';
import type { Evaluate, Platform } from '../runtime/platform.ts';
import type { CompiledRuleset } from '../runtime/ruleset.ts';
import type { Part, PartHost } from '../../apps/page/parts.ts';
import { runInPage } from './in-page.ts';

function platformOf({ program, api, call, log }: PartHost, evaluate: Evaluate): Platform {
  return {
    rid: program.appId,
    evaluate,
    fetch: api.fetch,
    log: log.info,
    report: log.error,
    data: api.KOBJ.data,
    parameter: (name) => api.KOBJ_config[`${program.appId}:${name}`],
    library: (name) => api[name],
    loadDatasets: (datasets) =>
      call('krl.datasets', {
        terms: datasets.map(({ name, seconds, format }) => {
          return { name, seconds, isJson: format === 'JSON' };
        }),
      }),
    loadText: (url, seconds) => call('krl.datasource', { url, seconds }),
    loadVariables: () => call('krl.variables', {}),
    changeVariables: (changes) => call('krl.change', { changes }),
  };
}

export const krlPart: Part = (host) => ({
  cardcaseKrl(ruleset: CompiledRuleset, evaluate: Evaluate): Engine {
    const platform = platformOf(host, evaluate);
    return host.page ? runInPage(ruleset, platform, host.page) : createEngine(ruleset, platform);
  },
});
