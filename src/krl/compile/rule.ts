import type { EventPattern, Expression, Rule } from '../ast.ts';
import { compileBody } from './body.ts';
import { compileExpression } from './expression.ts';
import { declare, lacking, type Needs } from './needs.ts';
import { compileRegex } from './regex.ts';

const json = JSON.stringify;

export function compileStep(node: Expression, needs: Needs): string {
  return `function* (k, s) { return ${compileExpression(node, needs)}; }`;
}

function compileEvent(event: EventPattern, needs: Needs): string {
  const { domain, type, element, names } = event;
  for (const name of names) declare(needs, name);
  const filters = event.filters.map(
    ([attribute, pattern]) => `[${json(attribute)}, (k) => ${compileRegex(pattern, needs)}]`,
  );
  const where = event.where ? compileStep(event.where, needs) : 'undefined';
  const plain = json({ domain, type, element, names }).slice(1, -1);
  return `{ ${plain}, filters: [${filters.join(', ')}], where: ${where} }`;
}

/** A `CompiledRule`. */
export function compileRule(rule: Rule, needs: Needs): string {
  const events = rule.events.flatMap((event) => {
    if (!('lacking' in event)) return compileEvent(event, needs);
    lacking(needs, `the event operator ${event.lacking}`);
    return [];
  });
  const loops = rule.loops.map(({ over, names }) => {
    const all = names.map((name) => declare(needs, name)).join();
    return `{ names: [${all}], over: ${compileStep(over, needs)} }`;
  });
  return `{
name: ${json(rule.name)},
events: [${events.join(', ')}],
loops: [${loops.join(', ')}],
body: function* (k, s) {\n${compileBody(rule.body, needs, compileExpression)}},
}`;
}
