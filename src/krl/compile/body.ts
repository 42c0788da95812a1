/** The inside of a rule or a `defaction`, as statements. */
import type { Action, ActionCall, Expression, RulePart } from '../ast.ts';
import { modules, pageActions, plainActions } from '../catalog.ts';
import { compileEmit } from './emit.ts';
import { declare, lacking, provides, type Needs } from './needs.ts';

export type Compile = (node: Expression, needs: Needs) => string;

const json = JSON.stringify;
const actionNames: string[] = [...pageActions, ...plainActions];

function compileCall(action: ActionCall, needs: Needs, compile: Compile): string {
  const { name, args, options, names } = action;
  const [module = '', member] = name.split(':');
  if (member === undefined) {
    if (!actionNames.includes(name)) needs.called.push({ name, kind: 'action', user: needs.user });
  } else if ((module in modules && module !== 'http') || !provides(needs, module, member)) {
    return lacking(needs, `the action ${name}`);
  }
  if (module === 'http' && args[0]) needs.addresses.push(args[0]);
  if (name === 'facebook:authorize' && args[0]) needs.scopes.push(args[0]);
  for (const [key, value] of options.entries) {
    if (key.type === 'literal' && key.value === 'remote') needs.addresses.push(value);
  }
  const given = args.map((arg) => compile(arg, needs)).join(', ');
  const call = `yield k.act(s, ${json(name)}, [${given}], ${compile(options, needs)})`;
  return names[0] ? `k.bind(s, ${declare(needs, names[0])}, ${call})` : call;
}

export function compileBody(parts: RulePart[], needs: Needs, compile: Compile): string {
  const action = (one: Action): string =>
    `${one.type === 'emit' ? compileEmit(one, needs, compile) : compileCall(one, needs, compile)};\n`;

  function statement(part: RulePart): string {
    switch (part.type) {
      case 'declare':
        return `k.bind(s, ${declare(needs, part.name, part.value)}, ${compile(part.value, needs)});\n`;
      case 'if':
        return `go = k.holds(${compile(part.test, needs)}); fired ||= go;\n`;
      case 'every':
        return `if (go) {\n${part.actions.map(action).join('')}}\n`;
      case 'choose': {
        const label = part.label ? `, ${compile(part.label, needs)}` : '';
        const cases = part.actions.map((one, index) => `case ${index}: ${action(one)}break;\n`);
        const labels = json(part.actions.map((one) => one.label ?? ''));
        return `if (go) switch (k.choose(${labels}${label})) {\n${cases.join('')}}\n`;
      }
      case 'callback': {
        const { event, attribute, value, effect } = part;
        const where = [event, attribute, value].map((text) => json(text)).join(', ');
        return `if (fired) k.callback(${where}, function* (k) { ${compile(effect, needs)}; });\n`;
      }
      case 'postlude': {
        const test = { fired: 'fired', notfired: '!fired', always: 'true' }[part.when];
        return `if (${test}) {\n${part.statements.map((one) => `${compile(one, needs)};\n`).join('')}}\n`;
      }
    }
  }

  // What is emitted before the condition belongs to the actions, and is run only if they are.
  const first = parts.findIndex(({ type }) => type === 'if');
  const isEarly = (part: RulePart, index: number): boolean =>
    index < first && part.type === 'every' && part.actions.every(({ type }) => type === 'emit');
  const ordered = parts.flatMap((part, index) => {
    if (index === first) return [part, ...parts.filter(isEarly)];
    return isEarly(part, index) ? [] : [part];
  });
  return `let go = true, fired = ${String(first < 0)};\n${ordered.map(statement).join('')}`;
}
