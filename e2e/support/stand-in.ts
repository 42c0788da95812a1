import { onTestFinished } from 'vitest';
import { serve, type Handler } from '../../demo/servers/serve.ts';

/** A server on loopback for the length of one unit test. Gives its origin. */
export async function standIn(handler: Handler): Promise<string> {
  const { origin, close } = await serve(() => handler);
  onTestFinished(close);
  return origin;
}

export function davResponse(href: string, properties = ''): string {
  const status = '<status>HTTP/1.1 200 OK</status>';
  return `<response><href>${href}</href><propstat><prop>${properties}</prop>${status}</propstat></response>`;
}

export function multistatus(responses: string[]): string {
  return `<multistatus xmlns="DAV:" xmlns:C="urn:ietf:params:xml:ns:carddav">${responses.join('')}</multistatus>`;
}
