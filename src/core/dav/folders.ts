import type { Exchange } from '../download.ts';
import { CardcaseError } from '../errors.ts';
import { unexpected, type DavClient } from './client.ts';

/** Whether a reply says that a folder, or one above it, is not there. */
export function isMissing({ response: { status } }: Exchange): boolean {
  return status === 404 || status === 409;
}

/** Makes a folder and any that are missing above it. `url` ends with a slash. It may be there already. */
export async function makeFolder(client: DavClient, url: string): Promise<void> {
  const make = (): Promise<Exchange> => client.send(url, { method: 'MKCOL' });
  const parent = new URL('..', url);
  let reply = await make();
  if (isMissing(reply) && parent.pathname !== '/') {
    await makeFolder(client, parent.href);
    reply = await make();
  }
  const { status } = reply.response;
  // 405 is the answer for a folder that exists.
  if (status === 201 || status === 405) return;
  if (status === 403 || status === 409)
    throw new CardcaseError(
      'not-allowed',
      `${client.host} does not let you make the folder ${new URL(url).pathname}. Check the address.`,
    );
  await unexpected(client, reply, 'WebDAV folder');
}
