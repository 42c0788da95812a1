import type { Page } from 'playwright';
import { askService, type Questions } from '../../src/annotate/remote.ts';
import { download } from '../../src/core/download.ts';
import { bundle } from './bundle.ts';

let host: Promise<string> | undefined;

/** Gives the page the classic actions. Node stands where the worker would, with the worker's code. */
export async function addClassicActions(page: Page): Promise<void> {
  const network = {
    now: Date.now,
    getText: async (url: string) => (await download(fetch, url)).text(),
  };
  await page.exposeFunction('askService', async (service: string, questions: Questions) => {
    return (await askService(service, questions, network)).answers;
  });
  await page.evaluate(await (host ??= bundle('classic-host.ts')));
}
