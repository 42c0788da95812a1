import { compile, type Compiled } from './compile/compile.ts';

let last: { source: string; compiled: Compiled } | undefined;

/** Reading, reviewing and registering an app each need the same ruleset. Do not change what this gives. */
export function compiledOf(source: string): Compiled {
  if (last?.source !== source) last = { source, compiled: compile(source) };
  return last.compiled;
}
