import type { Compiler } from '../apps/languages.ts';
import { compiledOf } from './compiled.ts';
import { findingsOf } from './findings.ts';
import { readRuleset, withRuleset } from './ruleset-file.ts';

export const krlCompiler: Compiler = {
  readSource: readRuleset,
  withDeclared(given, isAuthor) {
    const { ruleset, ...file } = withRuleset(given, isAuthor);
    return { ...file, findings: findingsOf(ruleset) };
  },
  compile(source) {
    const { code, libraries } = compiledOf(source);
    // An expression whose value is the ruleset's engine.
    return { appJS: `cardcaseKrl(${code}, function () { return eval(arguments[0]); })`, libraries };
  },
};
