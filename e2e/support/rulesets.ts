/** A ruleset, compiled and running without a browser, for unit tests. */
import { compile } from '../../src/krl/compile/compile.ts';
import { this2that } from '../../src/apps/libraries/this2that/index.ts';
import { time } from '../../src/apps/libraries/time/index.ts';
import { applyChange } from '../../src/krl/runtime/changes.ts';
import { createEngine, type Engine } from '../../src/krl/runtime/engine.ts';
import type { Evaluate, Page, Platform } from '../../src/krl/runtime/platform.ts';
import type { CompiledRuleset, Outcome } from '../../src/krl/runtime/ruleset.ts';

export interface Running {
  engine: Engine;
  variables: Map<string, unknown>;
  log: string[];
  /** Each action that needs a page: its name, then its arguments as HTML. */
  acted: string[][];
  /** What emitted JavaScript has put in `seen`. */
  seen: unknown[];
  raise: (event: string, attributes?: Record<string, unknown>) => Promise<Outcome>;
  /** The options of each directive. It throws if a rule failed. */
  signal: (
    event: string,
    attributes?: Record<string, unknown>,
  ) => Promise<Record<string, unknown>[]>;
  query: (name: string, ...args: unknown[]) => Promise<unknown>;
}

const libraries: Record<string, object> = { time, this2that };

function checked<Given extends Outcome>(outcome: Given): Given {
  if (outcome.errors.length > 0) throw new Error(outcome.errors.join('\n'));
  return outcome;
}

export function runRuleset(
  source: string,
  { url = 'https://www.example.com/', ...own }: Partial<Platform> & { url?: string } = {},
): Running {
  const { code, rid } = compile(source);
  const variables = new Map<string, unknown>();
  const [log, acted, seen] = [[] as string[], [] as string[][], [] as unknown[]];
  const start = `(seen) => [${code}, function () { return eval(arguments[0]); }]`;
  const [ruleset, evaluate] = (
    globalThis.eval(start) as (list: unknown[]) => [CompiledRuleset, Evaluate]
  )(seen);
  const page: Page = {
    url: () => new URL(url),
    title: () => 'Title',
    referer: () => '',
    addCss: (text) => acted.push(['css', text]),
    query: () => [],
    act: (name, { args, html }) => acted.push([name, ...args.map(html)]),
    listen: (_rule, event, selector) => acted.push(['listen', event, selector]),
    restart: () => acted.push(['restart']),
  };
  const engine = createEngine(ruleset, {
    ...{ rid, page, evaluate, fetch, data: {} },
    log: (text) => log.push(text),
    report: (text) => log.push(text),
    parameter: () => undefined,
    library: (name) => libraries[name],
    loadDatasets: () => Promise.resolve([]),
    loadText: async (address) => (await fetch(address)).text(),
    loadVariables: () => Promise.resolve(structuredClone([...variables])),
    changeVariables(changes) {
      for (const change of changes) applyChange(variables, change);
      return Promise.resolve();
    },
    ...own,
  });
  const raise: Running['raise'] = (event, attributes = { url }) => {
    const [domain = '', type = ''] = event.split(':');
    return engine.raise({ domain, type, attributes });
  };
  return {
    ...{ engine, variables, log, acted, seen, raise },
    signal: async (...given) => checked(await raise(...given)).directives.map((one) => one.options),
    query: async (name, ...args) => checked(await engine.query(name, args)).value,
  };
}
