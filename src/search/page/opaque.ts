/** Where one of Google's encrypted links leads, from what else is on the page. */
import { webUrl } from '../../core/urls.ts';
import { allIn, isWhole } from './select.ts';

/** In script text: `"/goto?url\u003dTOKEN"],["https://destination"`, at any depth of escaping. */
const RECORD =
  /url(?:\\+u003d|\\+x3d|=)([\w-]{8,})[^"\s]{0,400}"\s*\]\s*,\s*\[\s*\\*"(https?:[^"\s]+?)\\*"/gi;

function unescape(text: string): string {
  return text.replace(
    /\\+(?:u([\da-f]{4})|x([\da-f]{2}))?/gi,
    (_, wide?: string, narrow?: string) => {
      const code = wide ?? narrow;
      return code ? String.fromCharCode(parseInt(code, 16)) : '';
    },
  );
}

/** Token to destination. */
export function readRecords(script: string): Map<string, string> {
  return new Map(
    [...script.matchAll(RECORD)].map(([, token = '', url = '']) => [token, unescape(url)]),
  );
}

const recordsIn = new WeakMap<Element, Map<string, string>>();

/** It reads script text, since the global that holds the same data is rewritten after start-up. */
export function inlineDestination(token: string): string | undefined {
  for (const script of document.scripts) {
    if (!script.nextSibling && !isWhole(script)) continue;
    const records = recordsIn.get(script) ?? readRecords(script.text);
    recordsIn.set(script, records);
    const url = records.get(token.replace(/=+$/, ''));
    if (url) return url;
  }
  return undefined;
}

/** The host in the address line. Its breadcrumbs are not a path, and it may hold "20+ comments". */
export function citedHost(result: Element, selector?: string): string | undefined {
  for (const line of allIn(result, selector).filter(isWhole)) {
    const shown = /^(?:https?:\/\/)?([^\s›/]+\.[^\s›/]+)(?:\/\S*)?\s*(?:›|$)/.exec(
      line.textContent.trim(),
    );
    const host = shown && webUrl(`http://${shown[1] ?? ''}`)?.hostname;
    if (host && /^[\w.-]+\.[a-z][a-z\d-]+$/.test(host)) return host;
  }
  return undefined;
}
