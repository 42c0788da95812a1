/** Pages at any https address, and the windows that they make Cardcase open. */
import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';

/** Shows the first of `pages`, which are by address. Any other address shows "Elsewhere". */
export async function showPages(
  { context }: Session,
  pages: Record<string, string>,
): Promise<Page> {
  const page = await context.newPage();
  await page.route(/^https:/, (route) =>
    route.fulfill({ contentType: 'text/html', body: pages[route.request().url()] ?? 'Elsewhere' }),
  );
  await page.goto(Object.keys(pages)[0] ?? '');
  return page;
}

export function selectorsOf({ context }: Session): Page[] {
  return context.pages().filter((page) => page.url().includes('selector.html'));
}

/** Collects what the page logs. Reading the page itself would count as a click. */
export function logOf(page: Page): string[] {
  const lines: string[] = [];
  page.on('console', (line) => line.type() === 'log' && lines.push(line.text()));
  return lines;
}

export const OFFER_LINK = 'openid-credential-offer://?credential_offer=%7B%7D';
export const CARD_FORM = `<form action="/sent"><object type="application/x-informationCard" name="card">
  <param name="requiredClaims" value="givenname"></object><input name="append"><input name="matches"></form>`;

/** For `navigator.credentials.get`. */
export function digitalRequest(more: object = {}): { digital: object } {
  const dcql_query = { credentials: [{ id: 'a', format: 'dc+sd-jwt' }] };
  const data = { response_type: 'vp_token', response_mode: 'dc_api', nonce: 'n', dcql_query };
  return {
    digital: { requests: [{ protocol: 'openid4vp-v1-unsigned', data: { ...data, ...more } }] },
  };
}
