import type { Regex } from '../ast.ts';
import { toRegExp } from '../runtime/regex.ts';
import { fault, type Needs } from './needs.ts';

export function compileRegex({ source, flags }: Regex, needs: Needs): string {
  try {
    const regex = toRegExp(source, flags);
    return `new RegExp(${JSON.stringify(regex.source)}, "${regex.flags}")`;
  } catch (error) {
    return fault(needs, (error as Error).message);
  }
}
