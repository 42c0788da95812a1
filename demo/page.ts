import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { escapeHtml, sendHtml } from './servers/http.ts';

export function readPage(name: string): Promise<string> {
  return readFile(new URL(`pages/${name}`, import.meta.url), 'utf8');
}

/** A demo site's one page, with `{{name}}` filled in from `values`, and the style sheet. */
export async function sendPage(
  { url }: IncomingMessage,
  response: ServerResponse,
  name: string,
  values: Record<string, string> = {},
): Promise<void> {
  if (url === '/demo.css')
    response.setHeader('content-type', 'text/css').end(await readPage('demo.css'));
  else if (url !== '/') response.writeHead(404).end();
  else
    sendHtml(
      response,
      (await readPage(name)).replace(/\{\{(\w+)\}\}/g, (_, key: string) =>
        escapeHtml(values[key] ?? ''),
      ),
    );
}

/** The cookie ties a nonce to one browser, so nobody can be signed in with another's token. */
export function keepNonce(response: ServerResponse, nonce: string): void {
  response.setHeader('set-cookie', `nonce=${nonce}; HttpOnly; SameSite=Strict`);
}

export function nonceOf({ headers }: IncomingMessage): string {
  return /(?:^|; )nonce=([\w-]+)/.exec(headers.cookie ?? '')?.[1] ?? '';
}
