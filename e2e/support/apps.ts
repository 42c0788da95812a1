/** Script apps, installed and watched as a user would. */
import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';
import { showPage } from './pages.ts';
import { importFile, type FileToImport } from '../../demo/browser/user.ts';

/** The switch on the browser's own page for the extension. */
export async function allowUserScripts(session: Session, allowed = true): Promise<void> {
  const page = await session.context.newPage();
  // Any address there has the API, and this one is far lighter than the page itself.
  await page.goto('chrome://extensions/strings.m.js');
  const change = { extensionId: new URL(session.extension).host, userScriptsAccess: allowed };
  await page.evaluate(
    `chrome.developerPrivate.updateExtensionConfiguration(${JSON.stringify(change)})`,
  );
  await page.close();
}

/**
 * App code that marks the page, and then runs what `inApp` sends it. Its listener outlives the app's
 * being switched off, as any careless app's would.
 */
export const PROBE = `const [id] = KOBJ_config.rids;
globalThis.probing?.abort();
globalThis.probing = new AbortController();
document.addEventListener('probe ' + id, async ({ detail }) => {
  const outcome = await (async () => ({ value: await eval(detail) }))()
    .catch((error) => ({ value: error.name + ': ' + error.message }));
  document.dispatchEvent(new CustomEvent('probed', { detail: JSON.stringify(outcome) }));
}, probing);
const mark = $K('<meta name="running">').attr('content', id).appendTo('head');
KOBJ.signal.addEventListener('abort', () => mark.remove());`;

export function appFile(members: object = {}): Exclude<FileToImport, string> {
  const app = { appId: 'probe', name: 'Probe', sites: ['<all_urls>'], appJS: PROBE, ...members };
  return { name: `${app.appId}.app.json`, content: JSON.stringify(app) };
}

export function installApp(manager: Page, members?: object): Promise<void> {
  return importFile(manager, appFile(members));
}

/** A plain page for an app to run in. */
export function visit(session: Session, url = 'https://a.example/'): Promise<Page> {
  return showPage(session, url, '<!doctype html><main><p>Text</p></main><aside></aside>');
}

/** The ids of the probes that are running in the page. */
export function running(page: Page): Promise<string[]> {
  return page.evaluate(
    `[...document.querySelectorAll('meta[name=running]')].map((one) => one.content)`,
  );
}

/** Like `inApp`, for a probe that may have been stopped. */
export async function inLeftovers(page: Page, code: string, appId = 'probe'): Promise<unknown> {
  const outcome = await page.evaluate(
    ([type, detail]) =>
      new Promise<string>((resolve) => {
        document.addEventListener(
          'probed',
          (event) => resolve((event as CustomEvent<string>).detail),
          { once: true },
        );
        document.dispatchEvent(new CustomEvent(type, { detail }));
      }),
    [`probe ${appId}`, code] as const,
  );
  return (JSON.parse(outcome) as { value: unknown }).value;
}

/** Runs code as the app. Gives its value, or its error as text. */
export async function inApp(page: Page, code: string, appId = 'probe'): Promise<unknown> {
  await page.locator(`meta[name=running][content="${appId}"]`).waitFor({ state: 'attached' });
  return inLeftovers(page, code, appId);
}

export async function openAppPage(manager: Page, name = 'Probe'): Promise<void> {
  await manager.getByRole('link', { name: 'Lists and apps', exact: true }).click();
  await manager.getByRole('link', { name: `Details of ${name}`, exact: true }).click();
}

export async function switchApp(manager: Page, on: boolean, name = 'Probe'): Promise<void> {
  await manager.getByRole('link', { name: 'Lists and apps', exact: true }).click();
  await manager.getByRole('switch', { name: `${name}: Everywhere` }).setChecked(on);
}
