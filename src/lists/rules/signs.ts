/** What a rule looks like, for readers that must tell one from a site without compiling it. */

export const STRING = /^(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')/;
export const REGULAR_EXPRESSION = /^\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[a-z]*/;

const EXPRESSION =
  /^[(!\s]*(?:(?:url|u|title|t|scheme|host|path)\s*\/|\/.+\/|\$?[a-z_]\w*\s*(?:[$*^]?=\s*["']|=~\s*\/))/;
/** A wildcard in the host, other than the `*.` that a site pattern can start with. */
const OPEN_HOST =
  /^(?:<all_urls>|(?:\*|https?):\/\/(?:\*\/|(?:\*\.|(?!\*\.))[^\s*/]*\*[^\s/]*\/))/i;
const CONDITION = /^\(?\S+\s+@if\s*\(/;

export function looksLikeRule(text: string): boolean {
  if (!/[/=<]/.test(text)) return false;
  return EXPRESSION.test(text) || OPEN_HOST.test(text) || CONDITION.test(text);
}
