/** A WebDAV folder as a place. It relies on no lock, no `If-Match` and no whole upload. */
import { equalBytes } from '@noble/curves/utils.js';
import { davClient, unexpected, type Login } from '../../core/dav/client.ts';
import { isMissing, makeFolder } from '../../core/dav/folders.ts';
import { dav, lastSegment, propfind, type Resource } from '../../core/dav/properties.ts';
import type { Fetch } from '../../core/download.ts';
import { CardcaseError } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';
import { textAt } from '../../core/xml/read.ts';
import type { Place } from './place.ts';

const WHAT = 'WebDAV folder';
const STAMP = [dav('getetag'), dav('getcontentlength'), dav('getlastmodified')];
const SLOWEST_BYTES_A_SECOND = 20_000;

/** Apache calls a tag weak for a second after a write, and nginx has none. */
function stampOf({ property }: Resource): string {
  return STAMP.map((name) => textAt(property(name)).replace(/^W\//, '')).join(' ');
}

/** `url` ends with a slash. */
export function folderPlace(fetch: Fetch, url: string, login: Login | undefined): Place {
  const client = davClient(fetch, url, login);

  async function describe(address: string, depth: number): Promise<Resource[]> {
    const { reply, resources, whole } = await propfind(client, address, depth, STAMP);
    if (isMissing(reply)) return [];
    if (!resources) return unexpected(client, reply, WHAT);
    if (!whole)
      throw new CardcaseError('network', `${client.host} listed only part of the folder.`);
    return resources;
  }

  const read: Place['read'] = async (name) => {
    // Many services keep files on another host. The encryption vouches for them, wherever they are.
    const reply = await client.send(url + name, { method: 'GET', mayLeave: true, flowing: true });
    if (isMissing(reply)) return undefined;
    const isPage = /^\s*<(!doctype )?html/i.test(await reply.body.slice(0, 100).text());
    if (!reply.response.ok || isPage) return unexpected(client, reply, 'file');
    return new Uint8Array(await reply.body.arrayBuffer());
  };

  return {
    label: 'the sync folder',
    read,
    list: async () =>
      (await describe(url, 1)).map((one) => ({ name: lastSegment(one.url), stamp: stampOf(one) })),

    async write(name, bytes) {
      const request = {
        method: 'PUT',
        headers: { 'content-type': 'application/octet-stream' },
        body: bytes,
        seconds: limits.replySeconds + Math.floor(bytes.length / SLOWEST_BYTES_A_SECOND),
      };
      let reply = await client.send(url + name, request);
      // Some servers answer 403 for a folder that is not there.
      if (isMissing(reply) || reply.response.status === 403) {
        await makeFolder(client, new URL('.', url + name).href);
        reply = await client.send(url + name, request);
      }
      if (!reply.response.ok) await unexpected(client, reply, WHAT);
      // The stamp first, so that any change after the reading shows as another stamp.
      const [written] = await describe(url + name, 0);
      const kept = await read(name);
      if (written && kept && equalBytes(kept, bytes)) return stampOf(written);
      throw new CardcaseError('network', `${client.host} did not keep the whole of a file.`);
    },

    async remove(name) {
      const reply = await client.send(url + name, { method: 'DELETE' });
      if (!reply.response.ok && !isMissing(reply)) await unexpected(client, reply, 'file');
    },
  };
}
