import type { Page } from 'playwright';
import { ASKING_PAGE, askWithSelector, outcomeOn } from '../support/asking.ts';
import { violationsOn } from '../support/axe.ts';
import { call } from '../support/call.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { selectorToFill } from '../support/filling.ts';
import { showPage } from '../support/pages.ts';
import { expect, test } from '../support/test.ts';
import { answer, importFile } from '../../demo/browser/user.ts';

const FIELDS =
  'given-name family-name email tel street-address address-level2 address-level1 postal-code country-name bday';
const FORM = `<!doctype html><form>${FIELDS.replace(/\S+/g, '<input autocomplete="$&">')}</form>`;
const REQUEST = {
  requiredClaims: ['givenname', 'surname', 'emailaddress', 'streetaddress', 'locality', 'country'],
};

function contacts(amount: number): { name: string; content: string } {
  const cards = Array.from({ length: amount }, (_, index) => [
    'BEGIN:VCARD',
    'VERSION:3.0',
    `FN:Person ${index + 1}`,
    `N:Marsh;Robin ${index + 1};;;`,
    `EMAIL:robin${index + 1}@post.example`,
    'TEL;TYPE=CELL:+353 85 555 0100',
    'ADR:;;4 Quay Lane;Galway;Connacht;H91 X2;Ireland',
    'BDAY:1984-06-07',
    'END:VCARD',
  ]);
  return { name: 'people.vcf', content: cards.flat().join('\r\n') };
}

/** The values that are wholly on screen, with nothing over them. */
function valuesInView(selector: Page): Promise<string[]> {
  return selector.locator('.claim-value').evaluateAll((values) =>
    values
      .filter((value) => {
        const { left, top, bottom } = value.getBoundingClientRect();
        return [top + 2, bottom - 2].every((y) => document.elementFromPoint(left + 2, y) === value);
      })
      .map((value) => value.textContent),
  );
}

async function fillOn(session: Session, url: string): Promise<[selector: Page, page: Page]> {
  const page = await showPage(session, url, FORM);
  return [await selectorToFill(session, page), page];
}

test('ten values fit beside a warning and many cards, and one that is unticked stays so', async ({
  session,
  manager,
}) => {
  await importFile(manager, contacts(60));
  const [first] = await fillOn(session, 'http://shop.example/');
  await expect.poll(() => valuesInView(first)).toHaveLength(10);
  await first.getByLabel('Date of birth').uncheck();
  await first.getByTestId('selector-card').nth(1).click();
  await expect(first.getByLabel('Date of birth')).not.toBeChecked();
  await answer(first, 'send');

  const [second, page] = await fillOn(session, 'http://shop.example./');
  await expect(second.getByLabel('Date of birth')).not.toBeChecked();
  await answer(second, 'send');
  await expect(page.locator('input').first()).toHaveValue('Robin 2');
  await expect(page.locator('input').last()).toHaveValue('');
  expect(await call(manager, 'sharing.sites')).toMatchObject([{ origin: 'http://shop.example' }]);
});

test('the button leads through the values that have not been in view before it sends', async ({
  session,
  manager,
}) => {
  await importFile(manager, contacts(2));
  const page = await showPage(session, 'https://shop.example', ASKING_PAGE);
  const selector = await askWithSelector(session, page, REQUEST);
  const send = selector.getByTestId('selector-send');
  // What a zoom of 200% leaves of the window.
  await selector.setViewportSize({ width: 220, height: 330 });

  async function leadThrough(press: () => Promise<void>): Promise<string[]> {
    await expect(send).toHaveText('Show the rest');
    await expect(send).toBeEnabled();
    const seen = await valuesInView(selector);
    while ((await send.innerText()) === 'Show the rest') {
      await press();
      await expect(send).toBeEnabled();
      seen.push(...(await valuesInView(selector)));
    }
    return seen;
  }

  await test.step('by mouse, where a double click does not send', async () => {
    await expect(selector.getByRole('button', { name: 'New card' })).toBeInViewport({ ratio: 1 });
    await selector.emulateMedia({ colorScheme: 'dark' });
    expect(new Set(await leadThrough(() => send.dblclick())).size).toBe(6);
    expect(await violationsOn(selector)).toEqual([]);
  });

  await test.step('by keyboard, for another card’s values', async () => {
    await selector.evaluate('scrollTo(0, 0)');
    await selector.getByTestId('selector-card').last().dispatchEvent('click');
    await send.focus();
    expect(await leadThrough(() => selector.keyboard.press('Enter'))).toEqual(
      expect.arrayContaining(['Robin 2', 'robin2@post.example']),
    );
    await expect(page.locator('output')).toBeEmpty();
    await answer(selector, 'send');
    expect((await outcomeOn(page)).token).toBeTruthy();
  });

  await test.step('the window grows with the zoom, as far as the screen allows', async () => {
    const zoomed = await askWithSelector(session, page, REQUEST);
    // The screen that a page sees under Playwright is as large as its viewport.
    await zoomed.setViewportSize({ width: 800, height: 600 });
    await zoomed.evaluate(() =>
      chrome.windows.update(chrome.windows.WINDOW_ID_CURRENT, { width: 440, height: 700 }),
    );
    await zoomed.evaluate('chrome.tabs.setZoom(2)');
    await expect
      .poll(() => zoomed.evaluate('chrome.windows.getCurrent()'))
      .toMatchObject({ width: 800 });
  });
});
