import { toText } from '../../apps/libraries/values.ts';

const CLASSES: Record<string, string> = {
  alpha: 'a-zA-Z',
  digit: '\\d',
  alnum: 'a-zA-Z\\d',
  upper: 'A-Z',
  lower: 'a-z',
  space: '\\s',
};
const ANCHORS: Record<string, string> = { '\\A': '^', '\\z': '$', '\\Z': '$' };

/** Takes the Perl forms that rulesets use. */
export function toRegExp(source: string, flags = ''): RegExp {
  const [start = '', inline = ''] = /^\(\?([imsx]+)\)/.exec(source) ?? [];
  const all = new Set(flags + inline);
  const spaced = all.delete('x');
  const pattern = source
    .slice(start.length)
    // Authors write `*` and `*.example.com` as if they were globs.
    .replace(/^\*/, '.*')
    .replace(/\\[^]|\[:(\w+):\]|\s/g, (part, name?: string) => {
      if (name) return CLASSES[name] ?? part;
      return spaced && part.length === 1 ? '' : (ANCHORS[part] ?? part);
    });
  return new RegExp(pattern, [...all].join(''));
}

/** A fresh one each time, since a global expression remembers where it stopped. */
export function regexOf(value: unknown): RegExp {
  return value instanceof RegExp ? new RegExp(value) : toRegExp(toText(value));
}
