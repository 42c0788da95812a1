/** Drives form fill's reading and writing of a page without the extension, with the engine in Node. */
import { chromium, type Browser, type Frame, type Page } from 'playwright';
import type { Details } from '../../src/fill/details.ts';
import { fill, type FillReport } from '../../src/fill/fill.ts';
import { planFill } from '../../src/fill/plan.ts';
import type { FillPort, Snapshot } from '../../src/fill/port.ts';
import { bundle } from '../support/bundle.ts';
import { findBrowser } from '../../demo/browser/find-browser.ts';
import type { PortWindow } from './port-in-page.ts';

let script: Promise<string> | undefined;

export function startBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findBrowser(),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}

export async function connect(page: Page | Frame): Promise<FillPort> {
  script ??= bundle('../fill/port-in-page.ts');
  await page.evaluate(await script);
  await page.evaluate(() => {
    const own = window as unknown as PortWindow;
    own.port = own.openPort(document);
  });
  const call = async (method: keyof FillPort, argument: unknown = null): Promise<unknown> => {
    const reply = await page.evaluate<string>(
      `port.${method}(${JSON.stringify(argument)}).then((value) => JSON.stringify(value ?? null))`,
    );
    return JSON.parse(reply);
  };
  return {
    look: async () => (await call('look')) as Snapshot,
    lookAgain: async () => ((await call('lookAgain')) as Snapshot | null) ?? undefined,
    write: async (writes) => (await call('write', writes)) as number[],
    undo: async () => {
      await call('undo');
    },
  };
}

export async function fillPage(
  page: Page | Frame,
  details: Details,
): Promise<FillReport & Pick<FillPort, 'undo'>> {
  const port = await connect(page);
  const { settled } = await fill(port, planFill(await port.look()), details);
  return { ...(await settled), undo: port.undo };
}
