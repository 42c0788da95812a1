import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright';
import { build, type Rolldown } from 'vite';
import { askService, type Questions } from '../../src/annotate/remote.ts';
import { download } from '../../src/core/download.ts';

let bundle: Promise<string> | undefined;

async function bundleHost(): Promise<string> {
  const entry = fileURLToPath(new URL('classic-host.ts', import.meta.url));
  const [built] = (await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, formats: ['iife'], name: 'host' } },
  })) as Rolldown.RolldownOutput[];
  return built?.output[0].code ?? '';
}

/** Gives the page the classic actions. Node stands where the worker would, with the worker's code. */
export async function addClassicActions(page: Page): Promise<void> {
  const network = {
    now: Date.now,
    getText: async (url: string) => (await download(fetch, url)).text(),
  };
  await page.exposeFunction('askService', async (service: string, questions: Questions) => {
    return (await askService(service, questions, network)).answers;
  });
  await page.evaluate(await (bundle ??= bundleHost()));
}
