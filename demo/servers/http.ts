/** Small parts for the loopback servers. */
import type { IncomingMessage, ServerResponse } from 'node:http';

const MOST_CHARS = 2_000_000;

export async function bodyOf(request: IncomingMessage): Promise<string> {
  let body = '';
  for await (const chunk of request.setEncoding('utf8')) {
    body += String(chunk);
    if (body.length > MOST_CHARS) throw new Error('The request is too long.');
  }
  return body;
}

export async function formOf(request: IncomingMessage): Promise<Record<string, string>> {
  return Object.fromEntries(new URLSearchParams(await bodyOf(request)));
}

export function sendJson(response: ServerResponse, body: object, status = 200): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

export function sendHtml(response: ServerResponse, page: string | Buffer): void {
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
