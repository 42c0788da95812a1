/**
 * A ruleset builds its HTML from plain strings. To keep what came from the page or its address as
 * text, each string that holds some of it is remembered together with its escaped form.
 */
import { toText } from '../../apps/libraries/values.ts';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export interface Markup {
  /** Marks every string in the value as text. */
  fromOutside: <Value>(value: Value) => Value;
  join: (parts: unknown[]) => string;
  /** Marks `result` as text if `source` is nothing but text. */
  derive: (source: unknown, result: unknown) => unknown;
  html: (value: unknown) => string;
  /** Whether the value holds a string that is marked as text, and would otherwise be read as markup. */
  holdsText: (value: unknown) => boolean;
}

export function createMarkup(): Markup {
  const escaped = new Map<string, string>();
  const html = (value: unknown): string => escaped.get(toText(value)) ?? toText(value);

  function fromOutside<Value>(value: Value): Value {
    if (typeof value === 'string') escaped.set(value, escapeHtml(value));
    else if (typeof value === 'object' && value) Object.values(value).forEach(fromOutside);
    return value;
  }

  function holdsText(value: unknown): boolean {
    if (typeof value === 'object' && value) return Object.values(value).some(holdsText);
    return typeof value === 'string' && /[<&"]/.test(value) && html(value) === escapeHtml(value);
  }

  return {
    fromOutside,
    holdsText,
    html,
    join(parts) {
      const [text, marked] = [parts.map(toText).join(''), parts.map(html).join('')];
      if (marked !== text) escaped.set(text, marked);
      return text;
    },
    derive: (source, result) =>
      typeof source === 'string' && escaped.get(source) === escapeHtml(source)
        ? fromOutside(result)
        : result,
  };
}
