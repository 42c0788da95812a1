/** Wherever a request is interrupted it ends, and the history has it just if the page got the card. */
import type { Page } from 'playwright';
import { ASKING_PAGE, askWithSelector, clickAsk, outcomeOn } from '../support/asking.ts';
import { call } from '../support/call.ts';
import { fixture } from '../support/fixtures.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { showPage, stopWorker } from '../support/pages.ts';
import { expect, test } from '../support/test.ts';
import * as user from '../../demo/browser/user.ts';
import { selectorsOf } from '../support/websites.ts';

const REQUEST = { requiredClaims: ['givenname'] };

/** Makes the worker hang after its `step`th commit, write to the session or new window. */
async function hangAt({ context }: Session, manager: Page, step: number): Promise<void> {
  await call(manager, 'vault.status');
  await manager.evaluate(
    `window.hung = false; (window.trap ??= new BroadcastChannel('trap')).onmessage = () => { hung = true; }; 0`,
  );
  await context.serviceWorkers().at(-1)?.evaluate(`{
    let steps = 0;
    const step = () => {
      if (++steps !== ${step}) return;
      new BroadcastChannel('trap').postMessage(0);
      for (;;);
    };
    for (const [owner, name] of [[chrome.storage.session, 'set'], [chrome.windows, 'create']]) {
      const native = owner[name].bind(owner);
      owner[name] = (given, done) => done ? native(given, (result) => (step(), done(result))) : native(given).finally(step);
    }
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...given) {
      const opened = transaction.apply(this, given);
      if (given[1] === 'readwrite') opened.addEventListener('complete', step);
      return opened;
    };
  }`);
}

/** Stops the worker once it hangs, or else once the work `isOver`. Says whether it hung. */
async function stopWhenHung(manager: Page, isOver: () => Promise<boolean>): Promise<boolean> {
  const hung = () => manager.evaluate<boolean>('hung');
  await expect.poll(async () => (await hung()) || isOver(), { intervals: [30] }).toBe(true);
  const result = await hung();
  await stopWorker(manager);
  return result;
}

const hasOutcome = (page: Page) => async () => (await page.locator('output').textContent()) !== '';
const isRecorded = async (manager: Page, site: string) =>
  JSON.stringify(await call(manager, 'sharing.sites')).includes(site);

test('the worker stops at each step of a request', async ({ session, manager }) => {
  test.slow();
  await user.importFile(manager, fixture('three-cards.vcf'));
  await user.setPolicy(manager, 'Home', 'Never ask', '*.listed.example');
  const page = await showPage(session, 'https://shop.example', ASKING_PAGE);
  await page.route(/^https:/, (route) =>
    route.fulfill({ contentType: 'text/html', body: ASKING_PAGE }),
  );

  /** `attempt` says whether the worker hung. Each is at a new site. */
  async function atEachStep(domain: string, attempt: (step: number) => Promise<boolean>) {
    let step = 0;
    for (let hung = true; hung;) {
      const site = `https://step${++step}.${domain}`;
      await page.goto(site);
      hung = await attempt(step);
      const arrived = 'token' in (await outcomeOn(page));
      await expect.poll(() => isRecorded(manager, site), site).toBe(arrived);
      await expect.poll(() => selectorsOf(session), site).toEqual([]);
    }
    expect(step).toBeGreaterThan(3);
  }

  await test.step('while the selector opens', () =>
    atEachStep('opening.example', async (step) => {
      await hangAt(session, manager, step);
      await clickAsk(page, REQUEST);
      const isShown = async () =>
        (await selectorsOf(session)[0]
          ?.getByTestId('selector-send')
          .isVisible()
          .catch(() => false)) === true;
      const hung = await stopWhenHung(manager, isShown);
      await expect
        .poll(async () => (await call<{ pending: [] }>(manager, 'pending.list')).pending)
        .toHaveLength(1);
      await expect.poll(() => selectorsOf(session)).toHaveLength(1);
      for (const selector of selectorsOf(session)) await user.answer(selector, 'send');
      expect(await outcomeOn(page)).toHaveProperty('token');
      return hung;
    }));

  await test.step('after Send, and the user then closes the selector', () =>
    atEachStep('sending.example', async (step) => {
      const selector = await askWithSelector(session, page, REQUEST);
      await hangAt(session, manager, step);
      await selector
        .getByTestId('selector-send')
        .click()
        .catch(() => undefined);
      const hung = await stopWhenHung(manager, hasOutcome(page));
      await selector.close();
      return hung;
    }));

  await test.step('in a release without asking', () =>
    atEachStep('listed.example', async (step) => {
      await hangAt(session, manager, step);
      await clickAsk(page, REQUEST);
      const hung = await stopWhenHung(manager, hasOutcome(page));
      expect(await outcomeOn(page)).toHaveProperty('token');
      return hung;
    }));

  await test.step('and a page that leaves before it has taken its card is not in the history', async () => {
    await page.goto('https://gone.example');
    const selector = await askWithSelector(session, page, REQUEST);
    const devtools = await session.context.newCDPSession(page);
    await devtools.send('Debugger.enable');
    await devtools.send('Debugger.pause');
    await user.answer(selector, 'send');
    expect(await isRecorded(manager, 'gone.example')).toBe(true);
    await page.close();
    await expect.poll(() => isRecorded(manager, 'gone.example')).toBe(false);
  });
});
