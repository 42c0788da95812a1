/** The part of an app's API that needs no page, and so serves its lifecycle handlers too. */
import { localName } from '../../core/persona.ts';
import type { Pair } from '../../core/app-file/app-file.ts';
import { valuesByName } from '../../core/app-file/write.ts';
import type { Config, Hbx, KobjBase } from '../api.ts';
import type { Call, Program } from '../boot.ts';
import { createFetch } from './fetch.ts';
import { createHbx } from './hbx.ts';
import type { Log } from './log.ts';

export interface Basics {
  KOBJ_config: Config;
  KOBJ: KobjBase;
  hbx: Hbx;
  fetch: typeof fetch;
}

function joined(values: unknown[]): unknown {
  if (values.length === 1) return values[0];
  return values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value))).join();
}

/** `granted` are the card's values. Each goes under its whole name and under its last part. */
export function createBasics(program: Program, granted: Pair[], call: Call, log: Log): Basics {
  const short = granted.flatMap(([name, value]): Pair[] =>
    localName(name) === name ? [] : [[localName(name), value]],
  );
  const values = valuesByName([...program.params, ...granted, ...short]);
  const keys = [...values].map(([name, all]): Pair => [`${program.appId}:${name}`, joined(all)]);
  const fetch = createFetch(call);
  log.hide(granted.map(([, value]) => value));
  return {
    KOBJ_config: { rids: [program.appId], ...Object.fromEntries(keys) },
    KOBJ: {
      log: log.info,
      values: (name) => [...(values.get(name) ?? [])],
      data: Object.fromEntries(program.datasets),
      fetch,
    },
    hbx: createHbx(call, log),
    fetch,
  };
}

/**
 * Runs code as the body of an async function that sees the members of `scope` by name. It is
 * compiled only here, so that no text in it can run earlier, and a syntax error can be caught.
 */
export async function evaluate(code: string, scope: object): Promise<unknown> {
  // The code starts on the first line, so that stack traces have its own line numbers.
  const source = `(function () { with (this) return async function () { ${code}\n} })\n//# sourceURL=app.js`;
  const compile = globalThis.eval(source) as (this: object) => () => Promise<unknown>;
  return compile.call(Object.assign(Object.create(null) as object, scope))();
}
