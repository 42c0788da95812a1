/** A site that asks for cards. */
import type { Page } from 'playwright';
import type { Session } from '../../demo/browser/launch.ts';
import type { Handler } from '../../demo/servers/serve.ts';
import { selectorAfter } from '../../demo/browser/user.ts';

export interface Outcome {
  token?: string;
  tokenType?: string;
  error?: string;
  message?: string;
}

export const ASKING_PAGE = `<!doctype html><title>A site</title>
<textarea></textarea><button>Ask</button><output></output>
<script>
  const output = document.querySelector('output');
  window.ask = (options) => navigator.cardcase.request(options)
    .catch((error) => ({ error: error.name, message: error.message }))
    .then((outcome) => { output.textContent = JSON.stringify(outcome); console.log(output.textContent); });
  document.querySelector('button').onclick = () => {
    output.textContent = '';
    ask(JSON.parse(document.querySelector('textarea').value));
  };
</script>`;

export function html(body: string): Handler {
  return (_request, response) =>
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(body);
}

type Asker = Pick<Page, 'locator'>;

export async function clickAsk(page: Asker, options: unknown): Promise<void> {
  await page.locator('textarea').fill(JSON.stringify(options));
  await page.locator('button').click();
}

export function askWithSelector(session: Session, page: Asker, options: unknown): Promise<Page> {
  return selectorAfter(session, () => clickAsk(page, options));
}

export async function outcomeOn(page: Asker): Promise<Outcome> {
  return JSON.parse(await page.locator('output:not(:empty)').innerText()) as Outcome;
}
