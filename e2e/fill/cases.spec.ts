/** The known faults of form fill, in `../shared/cases/fill/`, through the built extension. */
import { existsSync, readFileSync } from 'node:fs';
import type { Locator } from 'playwright';
import { answer, importFile } from '../../demo/browser/user.ts';
import type { WalletView } from '../../src/cards/messages.ts';
import { call } from '../support/call.ts';
import { pressFill, reportIn, selectorToFill } from '../support/filling.ts';
import { expect, test } from '../support/test.ts';

interface Case {
  name: string;
  card: string;
  focus?: string;
  keepsFocus?: boolean;
  expect: Record<string, string | string[]>;
}

const FOLDER = new URL('../../../shared/cases/fill/', import.meta.url);
const OTHER_ORIGIN = 'https://other.example';
const read = (name: string) => readFileSync(new URL(name, FOLDER), 'utf8');
const bare = (text: string) => text.replace(/[^\p{L}\d]/gu, '');

function shownIn(field: Locator): Promise<string> {
  return field.evaluate((one) => {
    if (one instanceof HTMLSelectElement) return one.selectedOptions[0]?.text ?? '';
    if (!(one instanceof HTMLInputElement)) return one.textContent;
    return one.type === 'radio' ? (one.checked ? 'on' : '') : one.value;
  });
}

test('every known fault is mended', async ({ session, manager }) => {
  test.skip(!existsSync(FOLDER), 'there are no cases at ../shared/cases/fill');
  await importFile(manager, { name: 'cards.vcf', content: read('cards.vcf') });
  // Each card has a site at which it is never asked for, which spares the selector's pause.
  const { cards } = await call<WalletView>(manager, 'cards.list', { query: '', most: 9 });
  for (const [index, { id }] of cards.entries())
    await call(manager, 'sharing.set', { id, policy: 'Never', accessList: [`s${index}.example`] });
  const page = await session.context.newPage();
  await page.route('https://*.example/*.html', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: read(route.request().url().replace(/.*\//, '')).replace('OTHER_ORIGIN', OTHER_ORIGIN),
    }),
  );

  for (const one of JSON.parse(read('expected.json')) as Case[]) {
    await test.step(one.name, async () => {
      const site = cards.findIndex(({ name }) => name.includes(one.card));
      await page.goto(`https://s${site}.example/${one.name}.html`);
      const isInFrame = one.focus?.startsWith('iframe') ?? false;
      const frame = isInFrame ? page.frameLocator('iframe') : page;
      const find = (selector: string) => frame.locator(selector.replace('iframe ', ''));
      if (one.focus) await find(one.focus).focus();
      if (isInFrame) {
        const selector = await selectorToFill(session, page);
        await expect(selector.getByRole('heading', { level: 1 })).toHaveText(OTHER_ORIGIN);
        await selector.getByTestId('selector-card').filter({ hasText: one.card }).click();
        await answer(selector, 'send');
      } else await pressFill(session, page);
      await expect(reportIn(frame)).toBeVisible();
      for (const [selector, right] of Object.entries(one.expect))
        await expect(async () =>
          expect([right].flat().map(bare), selector).toContain(bare(await shownIn(find(selector)))),
        ).toPass({ timeout: 5000 });
      if (one.focus && one.keepsFocus) await expect(find(one.focus)).toBeFocused();
    });
  }
});
