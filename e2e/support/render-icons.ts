/** `npm run icons`: renders public/icons/icon.svg at the sizes that the manifest names. */
import { readFile } from 'node:fs/promises';
import { chromium } from 'playwright';
import manifest from '../../manifest.json' with { type: 'json' };
import { findBrowser } from '../../demo/browser/find-browser.ts';

const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage();
const svg = await readFile('public/icons/icon.svg', 'utf8');
await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
for (const [size, file] of Object.entries(manifest.icons)) {
  await page.setViewportSize({ width: Number(size), height: Number(size) });
  await page.screenshot({ path: `public/${file}`, omitBackground: true });
}
await browser.close();
