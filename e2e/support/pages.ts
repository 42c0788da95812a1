import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';

/** Shows `html` as if it came from `url`. The browser's resolver blocks everything it refers to. */
export async function showPage(
  { context }: Session,
  url: string,
  html: string,
  headers: Record<string, string> = {},
): Promise<Page> {
  const page = await context.newPage();
  await page.route(
    (address) => address.href === new URL(url).href,
    (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', body: html, headers }),
  );
  await page.goto(url, { waitUntil: 'domcontentloaded' });
  return page;
}

export async function stopWorker(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  const stopped = new Promise<void>((resolve) => {
    devtools.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
      if (versions.some(({ runningStatus }) => runningStatus === 'stopped')) resolve();
    });
  });
  await devtools.send('ServiceWorker.enable');
  await devtools.send('ServiceWorker.stopAllWorkers');
  await stopped;
  await devtools.detach();
}
