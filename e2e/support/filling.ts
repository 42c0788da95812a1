/** Filling forms as a user does. */
import type { Locator, Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';
import { selectorAfter } from '../../demo/browser/user.ts';

/** A headless browser has no shortcuts and no menus, so the browser's event is raised in the worker. */
export async function pressFill(
  { context }: Session,
  page: Page,
  event = `commands.onCommand.dispatch('fill', tab)`,
): Promise<void> {
  const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
  await worker.evaluate(`chrome.tabs.query({}).then((tabs) => {
    const tab = tabs.findLast(({ url }) => url === ${JSON.stringify(page.url())});
    chrome.${event};
  })`);
}

export function selectorToFill(session: Session, page: Page): Promise<Page> {
  return selectorAfter(session, () => pressFill(session, page));
}

/** The sentence that the page shows once it has been filled. */
export function reportIn(page: Pick<Page, 'locator'>): Locator {
  return page.locator('cardcase-report [role=status]');
}

/** The fields that hold something, by id. */
export function valuesIn(page: Pick<Page, 'locator'>): Promise<Record<string, string>> {
  return page
    .locator('input, select')
    .evaluateAll((fields: HTMLInputElement[]) =>
      Object.fromEntries(fields.filter(({ value }) => value).map(({ id, value }) => [id, value])),
    );
}
