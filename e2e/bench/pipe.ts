/**
 * Chromium over a plain DevTools pipe that attaches to one tab alone. Playwright also attaches to a
 * starting worker and pauses it, which would count against the extension.
 */
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { WORKER } from '../../build/worker.ts';
import { findBrowser } from '../../demo/browser/find-browser.ts';
import { FEATURES_OFF } from '../../demo/browser/launch.ts';
import { chromium } from '../../demo/browser/playwright.ts';

export interface PipedTab {
  call: <Result>(method: string, params?: object) => Promise<Result>;
  evaluate: <Value>(expression: string) => Promise<Value>;
  /** Waits for the page's load event. */
  goto: (url: string) => Promise<void>;
  isWorkerRunning: () => Promise<boolean>;
  close: () => Promise<void>;
}

interface Incoming {
  id?: number;
  method?: string;
  result?: unknown;
  error?: { message: string };
}

/** `hosts` are sent to the loopback `port`, and every other name fails. */
export async function pipedTab(
  profile: string,
  build: string | null,
  hosts: string[],
  port: number,
): Promise<PipedTab> {
  const rules = [...hosts.map((host) => `MAP ${host} 127.0.0.1:${port}`), 'MAP * ~NOTFOUND'];
  const flags = [
    ...[
      '--headless',
      '--no-sandbox',
      '--no-first-run',
      '--remote-debugging-pipe',
      '--window-size=1280,900',
    ],
    ...[
      '--disable-background-networking',
      '--disable-component-update',
      '--ignore-certificate-errors',
    ],
    ...[
      `--disable-features=${FEATURES_OFF.join()}`,
      `--host-resolver-rules=${rules.join()}`,
      `--user-data-dir=${profile}`,
    ],
    ...(build ? [`--disable-extensions-except=${build}`, `--load-extension=${build}`] : []),
  ];
  const browser = spawn(findBrowser() ?? chromium().executablePath(), [...flags, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const messages = new EventEmitter();
  let [unread, lastId] = ['', 0];
  (browser.stdio[4] as Readable).setEncoding('utf8').on('data', (chunk: string) => {
    const texts = (unread + chunk).split('\0');
    unread = texts.pop() ?? '';
    for (const message of texts.map((text) => JSON.parse(text) as Incoming))
      messages.emit(String(message.id ?? message.method), message);
  });

  async function send<Result>(method: string, params = {}, sessionId?: string): Promise<Result> {
    const id = ++lastId;
    (browser.stdio[3] as Writable).write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const [{ result, error }] = (await once(messages, String(id))) as [Incoming];
    if (error) throw new Error(`${method}: ${error.message}`);
    return result as Result;
  }

  const { targetId } = await send<{ targetId: string }>('Target.createTarget', {
    url: 'about:blank',
  });
  const { sessionId } = await send<{ sessionId: string }>('Target.attachToTarget', {
    targetId,
    flatten: true,
  });
  const call: PipedTab['call'] = (method, params) => send(method, params, sessionId);
  await call('Page.enable');
  return {
    call,
    async evaluate<Value>(expression: string) {
      const options = { expression, awaitPromise: true, returnByValue: true };
      return (await call<{ result: { value: Value } }>('Runtime.evaluate', options)).result.value;
    },
    async goto(url) {
      await Promise.all([once(messages, 'Page.loadEventFired'), call('Page.navigate', { url })]);
    },
    async isWorkerRunning() {
      const { targetInfos } = await send<{ targetInfos: { url: string }[] }>('Target.getTargets');
      return targetInfos.some(({ url }) => url.endsWith(WORKER));
    },
    async close() {
      await Promise.race([
        once(browser, 'exit'),
        send('Browser.close').then(() => once(browser, 'exit')),
      ]);
    },
  };
}
