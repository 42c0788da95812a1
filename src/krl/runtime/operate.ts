import type { Operators } from '../catalog.ts';
import type { Context } from './context.ts';
import { anyOperators } from './operators/any.ts';
import { applyingOperators } from './operators/applying.ts';
import { arrayOperators, mapOperators } from './operators/containers.ts';
import { textOperators } from './operators/text.ts';
import { toArray, toText } from '../../apps/libraries/values.ts';

type Operate = (name: string, target: unknown, args: unknown[]) => unknown;

export function createOperate(context: Context): Operate {
  const { platform, markup } = context;
  const own: Operators<'turn'> = {
    join: (list, between = ',') =>
      markup.join(toArray(list).flatMap((item, index) => (index > 0 ? [between, item] : [item]))),
    decode(text) {
      if (typeof text !== 'string') return text;
      try {
        return JSON.parse(text) as unknown;
      } catch {
        if (/^\s*[[{<]/.test(text))
          platform.report(`In ${context.rule}: decode() got malformed JSON.`);
        return text;
      }
    },
    klog(value, label) {
      platform.log(`${toText(label)} ${toText(value)}`.trim());
      return value;
    },
    query(html, selectors) {
      const { page } = platform;
      if (!page) throw new TypeError('query() works only in a page.');
      const selector = toArray(selectors).map(toText).join();
      return toArray(html).flatMap((one) => page.query(toText(one), selector));
    },
  };
  const all: Record<string, Operators<'any'>['as']> = {
    ...{ ...anyOperators, ...textOperators, ...arrayOperators, ...mapOperators },
    ...{ ...applyingOperators, ...own },
  };
  return (name, target, args) => {
    const result = all[name]?.(target, ...args) ?? null;
    // These give the author's own text, or text that is escaped already.
    return /^(sprintf|escapeHTML|defaultsTo)$/.test(name) ? result : markup.derive(target, result);
  };
}
