/** A lint rule against circles of imports. Unlike `import-x/no-cycle`, it follows those of types too. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** @type {Map<string, string[]>} */
const known = new Map();

/**
 * @param {string} file
 * @returns {string[]} The project's files that it imports.
 */
function importsOf(file) {
  const read = () =>
    ts
      .preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '')
      .importedFiles.filter(({ fileName }) => /^\..*\.tsx?$/.test(fileName))
      .map(({ fileName }) => resolve(dirname(file), fileName));
  const imports = known.get(file) ?? read();
  known.set(file, imports);
  return imports;
}

/**
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} seen
 * @returns {string[] | undefined} The files on a way of imports between the two.
 */
function wayBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = wayBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noCircles = {
  create(context) {
    /** @type {Set<string>} */
    const seen = new Set();
    return {
      /** @param {import('estree').Literal} node */
      'Literal.source'(node) {
        if (typeof node.value !== 'string' || !/^\..*\.tsx?$/.test(node.value)) return;
        const { filename, cwd } = context;
        const way = wayBetween(resolve(dirname(filename), node.value), filename, seen);
        const names = way?.map((file) => relative(cwd, file)).join(' → ');
        if (names) context.report({ node, message: `This import closes a circle: ${names}.` });
      },
    };
  },
};
