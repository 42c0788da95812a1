/** A server with one contact, which its owner may change and the shop may read. */
import { createHash } from 'node:crypto';
import { bodyOf } from './servers/http.ts';
import type { Handler } from './servers/serve.ts';

export const CONTACT_PATH = '/me.vcf';
export const OWNER = { username: 'demo', password: 'open sesame' };

const basic = (pair: string): string => `Basic ${btoa(pair)}`;
export const SHOP_AUTHORIZATION = basic('shop:the shop has its own');

export const FIRST_CONTACT = [
  'BEGIN:VCARD',
  'VERSION:3.0',
  'FN:Demo User',
  'N:User;Demo;;;',
  'EMAIL:demo@example.org',
  'ADR;TYPE=HOME:;;1 Old Road;Exampleton;;12345;',
  'END:VCARD',
  '',
].join('\r\n');

export function contacts(stored: { contact: string }): Handler {
  return async (request, response) => {
    const { method, url, headers } = request;
    const isOwner = headers.authorization === basic(`${OWNER.username}:${OWNER.password}`);
    const etag = `"${createHash('sha256').update(stored.contact).digest('hex')}"`;
    if (!isOwner && headers.authorization !== SHOP_AUTHORIZATION) response.writeHead(401).end();
    else if (url !== CONTACT_PATH) response.writeHead(404).end();
    else if (method === 'GET') response.setHeader('content-type', 'text/vcard').end(stored.contact);
    else if (method === 'PROPFIND') {
      response.writeHead(207)
        .end(`<multistatus xmlns="DAV:"><response><href>${CONTACT_PATH}</href><propstat>
        <prop><getetag>${etag}</getetag></prop><status>HTTP/1.1 200 OK</status></propstat></response></multistatus>`);
    } else if (method !== 'PUT' || !isOwner) response.writeHead(403).end();
    else if (headers['if-match'] !== etag) response.writeHead(412).end();
    else {
      stored.contact = await bodyOf(request);
      response.writeHead(204).end();
    }
  };
}
