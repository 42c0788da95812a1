/**
 * An expression as JavaScript inside a generator, where `k` is the turn and `s` the scope. Whatever
 * may have to wait is yielded. Names and texts go in only as JSON strings.
 */
import type { Declaration, Expression } from '../ast.ts';
import { operators } from '../catalog.ts';
import { splitBeestings } from './beestings.ts';
import { compileBody } from './body.ts';
import { addTo, declare, fault, lacking, provides, type Needs } from './needs.ts';
import { compileRegex } from './regex.ts';

const json = JSON.stringify;
const operatorNames: string[] = Object.values(operators).flat();

/** `"0" + 5` joins, where a `"0"` from outside would be added. */
function isText(node: Expression): boolean {
  if (node.type !== 'binary') return node.type === 'text';
  return node.operator === '+' && (isText(node.right) || isText(node.left));
}

function compileDeclaration({ name, value }: Declaration, needs: Needs): string {
  return `k.bind(s, ${declare(needs, name, value)}, ${compileExpression(value, needs)});\n`;
}

export function compileExpression(node: Expression, needs: Needs): string {
  const one = (inner: Expression): string => compileExpression(inner, needs);
  const list = (items: Expression[]): string => `[${items.map(one).join(', ')}]`;
  const names = (all: string[]): string => `[${all.map((name) => declare(needs, name)).join()}]`;

  switch (node.type) {
    case 'literal':
      return typeof node.value === 'number' ? String(node.value) : json(node.value);
    case 'text': {
      if (/^\s*https?:\/\//i.test(node.value)) needs.links.push(node.value);
      const parts = splitBeestings(node.value).map((part) =>
        typeof part === 'string' ? json(part) : one(part),
      );
      return parts.length === 1 ? parts.join() : `k.text([${parts.join(', ')}])`;
    }
    case 'regex':
      return compileRegex(node, needs);
    case 'array':
      return list(node.items);
    case 'map':
      return `k.map([${node.entries.map(list).join(', ')}])`;
    case 'name':
      return `k.get(s, ${json(node.name)}${node.orText ? `, ${json(node.name)}` : ''})`;
    case 'builtIn': {
      const [first] = node.args;
      if (first?.type === 'literal' && /^(ent|app):/.test(String(first.value))) {
        addTo(needs.variables, node.name, String(first.value));
      }
      return `(yield k.${node.name}(${node.args.map(one).join(', ')}))`;
    }
    case 'module': {
      const { module, name, args } = node;
      if (name === 'authorize' && provides(needs, module, name)) {
        return fault(needs, `${module}:authorize is an action, not a function`);
      }
      if (!provides(needs, module, name)) return lacking(needs, `${module}:${name}`);
      if (module === 'http' && args[0]) needs.addresses.push(args[0]);
      return `(yield k.module(${json(module)}, ${json(name)}, ${list(args)}))`;
    }
    case 'operator':
      if (node.name === 'query' && node.args.length > 1) return lacking(needs, 'query() on maps');
      if (!operatorNames.includes(node.name)) return lacking(needs, `the operator ${node.name}`);
      return `(yield k.operate(${json(node.name)}, ${one(node.target)}, ${list(node.args)}))`;
    case 'call': {
      const { callee, args } = node;
      const name = callee.type === 'name' ? callee.name : '';
      if (name) needs.called.push({ name, kind: 'function', user: needs.user });
      const named = json(args.map(({ parameter }) => parameter ?? ''));
      return `(yield k.call(${json(name)}, ${one(callee)}, ${list(args)}, ${named}))`;
    }
    case 'binary': {
      const [left, right] = [one(node.left), one(node.right)];
      if (node.operator === '&&') return `(k.holds(k.held = ${left}) ? ${right} : k.held)`;
      if (node.operator === '||') return `(k.holds(k.held = ${left}) ? k.held : ${right})`;
      if (isText(node)) return `k.text([${left}, ${right}])`;
      return `k.binary(${json(node.operator)}, ${left}, ${right})`;
    }
    case 'conditional':
      return `(k.holds(${one(node.test)}) ? ${one(node.yes)} : ${one(node.no)})`;
    case 'function': {
      const start = `k.function(s, ${names(node.parameters)}, function* (s) {\n`;
      const declarations = node.declarations.map((each) => compileDeclaration(each, needs));
      return `${start}${declarations.join('')}return ${one(node.result)};\n})`;
    }
    case 'defaction': {
      const body = compileBody(node.body, needs, compileExpression);
      return `k.defaction(s, ${names(node.parameters)}, ${one(node.defaults)}, function* (s) {\n${body}})`;
    }
    case 'lacking':
      return lacking(needs, node.what);
  }
}
