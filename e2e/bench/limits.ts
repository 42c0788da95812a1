/** Each limit on size, just within it and just past it, in a browser whose heap and time are capped. */
import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright';
import { limits } from '../../src/core/limits.ts';
import { sealFile } from '../../src/sync/format/sealed-file.ts';
import { allowUserScripts, appFile, inApp, installApp } from '../support/apps.ts';
import { ASKING_PAGE, askWithSelector, clickAsk, outcomeOn } from '../support/asking.ts';
import type { Session } from '../../demo/browser/launch.ts';
import { showPage } from '../support/pages.ts';
import { serve } from '../../demo/servers/serve.ts';
import { answer, pickFile, welcomeTab } from '../../demo/browser/user.ts';
import type { Bench } from './browsers.ts';
import { memoryRise } from './memory.ts';

const HEAP_MEGABYTES = 1024;
const SECONDS = 120;
const PASSPHRASE = 'for the benchmark';

interface Stage {
  session: Session;
  manager: Page;
  folder: string;
}

/** `past` is 0 or 1. It gives a function that does the work, which gives the refusal if there is one. */
type Trial = (stage: Stage, past: number) => Promise<() => Promise<string | undefined>>;

function importing(name: string, make: (past: number) => string | Promise<Buffer>): Trial {
  return async ({ manager, folder }, past) => {
    const path = join(folder, name);
    await writeFile(path, await make(past));
    const handle = (name: string): Locator => manager.getByTestId(`import-${name}`);
    const [confirm, done, error] = [handle('confirm'), handle('done'), handle('error')];
    return async () => {
      await pickFile(manager, path);
      await confirm.or(error).waitFor();
      if (await handle('password').isVisible()) await handle('password').fill(PASSPHRASE);
      if (await confirm.isVisible()) await confirm.click();
      await done.or(error).waitFor();
      return (await error.isVisible()) ? error.innerText() : undefined;
    };
  };
}

/** `code` is run as an app that may reach a server, which takes its bytes and its delay from the path. */
function asApp(code: (past: number, server: string) => string): Trial {
  return async ({ session, manager }, past) => {
    const { origin, close } = await serve(() => (request, response) => {
      const [, bytes, delay] = (request.url ?? '').split('/').map(Number);
      setTimeout(() => response.end(Buffer.alloc(bytes ?? 0)), delay);
    });
    await allowUserScripts(session);
    await installApp(manager, { connect: [origin], hbxFunctionsEnabled: ['setExAttributes'] });
    const page = await showPage(session, 'https://shop.example', '<p>A page</p>');
    return () =>
      inApp(page, `(${code(past, origin)}).then(() => undefined)`).finally(close) as Promise<
        string | undefined
      >;
  };
}

const claims: Trial = async ({ session }, past) => {
  const page = await showPage(session, 'https://shop.example', ASKING_PAGE);
  const optionalClaims = Array.from(
    { length: limits.claimsInRequest + past },
    (_, index) => `urn:claim:${index}`,
  );
  return async () => {
    if (past) await clickAsk(page, { optionalClaims });
    else await answer(await askWithSelector(session, page, { optionalClaims }), 'cancel');
    const { error, message } = await outcomeOn(page);
    return error === 'TypeError' ? message : undefined;
  };
};

function rows(count: number, note: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => `s${index}.example,${note(index)}\n`).join('');
}

/** Notes of random letters, which gzip shrinks by a quarter and no more. */
async function backup(past: number): Promise<Buffer> {
  const source = { kind: 'file', fileName: 'a.csv' };
  const app = {
    id: 'a',
    serviceType: 'list',
    name: 'A',
    source,
    rowCount: 0,
    appEnabled: true,
    disabledSites: [],
    installedAt: 0,
    updatedAt: 0,
  };
  const lines = Array.from({ length: 68_000 }, (_, index) =>
    JSON.stringify({
      list: 'a',
      rows: [[`s${index}.example`, '', randomBytes(1500).toString('base64'), '', '']],
    }),
  );
  const text = new Blob([
    [JSON.stringify({ createdAt: 0, cards: [], apps: [app] }), ...lines].join('\n'),
  ]);
  const file = Buffer.from(await (await sealFile('backup', text, PASSPHRASE)).arrayBuffer());
  if (file.length < limits.backupBytes * 0.98) throw new Error('The backup is not near the limit.');
  return past ? Buffer.concat([file], limits.backupBytes + 1) : file;
}

const VCARD = 'BEGIN:VCARD\nVERSION:3.0\nFN:A\nEND:VCARD\nX-PAD:';

const trials: Record<string, Trial> = {
  'A file of contacts, 100 MB': importing('a.vcf', (past) =>
    VCARD.padEnd(limits.contactFileBytes + past, 'x'),
  ),
  'A backup, 100 MB': importing('a.cardcase', backup),
  'A list, 200 MB': importing('a.csv', (past) =>
    rows(200_000, () => 'x'.repeat(1030)).padEnd(limits.listBytes + past, '\n'),
  ),
  'A list, 2,000,000 rows': importing('a.csv', (past) => rows(limits.listRows + past, String)),
  'App code, 5 MB': importing('a.app.json', (past) =>
    String(appFile({ appJS: '//'.padEnd(limits.appCodeBytes + past, 'x') }).content),
  ),
  'Nesting, 100 levels': importing('a.app.json', (past) => {
    const depth = limits.nestingDepth - 2 + past;
    return String(
      appFile({ datasets: { a: JSON.parse('['.repeat(depth) + ']'.repeat(depth)) as unknown } })
        .content,
    );
  }),
  'An app’s data, 10 MB': asApp(
    (past) => `hbx.setExAttributes({ a: 'x'.repeat(${limits.appDataBytes + (past ? 1 : -100)}) })`,
  ),
  'A reply, 5 MB': asApp((past, server) => `fetch('${server}/${limits.replyBytes + past}/0')`),
  'A reply, 15 s': asApp(
    (past, server) => `fetch('${server}/1/${(limits.replySeconds + (past ? 1 : -1)) * 1000}')`,
  ),
  'A request, 200 claims': claims,
};

export async function benchLimits(bench: Bench): Promise<void> {
  for (const [index, [name, trial]] of Object.entries(trials).entries()) {
    for (const past of [0, 1]) {
      const profile = `limit-${index}-${past}`;
      const session = await bench.start(profile, { heapMegabytes: HEAP_MEGABYTES });
      session.context.setDefaultTimeout(SECONDS * 1000);
      const work = await trial(
        { session, manager: await welcomeTab(session), folder: bench.folder },
        past,
      );
      const start = performance.now();
      let refusal: string | undefined;
      const megabytes = await memoryRise(
        join(bench.folder, profile),
        async () => void (refusal = await work()),
      );
      const seconds = (performance.now() - start) / 1000;
      const figure = /[\d,]+/.exec(name.split(', ')[1] ?? '')?.[0] ?? '';
      const right = (past ? refusal?.includes(figure) : !refusal) && seconds < SECONDS;
      if (!right) process.exitCode = 1;
      const cells = [`${seconds.toFixed(1)} s`, `${megabytes.toFixed(0)} MB`].map((cell) =>
        cell.padStart(9),
      );
      console.log(
        `${name}, ${past ? 'past' : 'within'}`.padEnd(34),
        ...cells,
        right ? '' : ' WRONG',
        refusal?.replace(/\s+/g, ' ') ?? '',
      );
      await session.context.close();
    }
  }
}
