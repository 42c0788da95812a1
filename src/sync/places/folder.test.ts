import { expect, test } from 'vitest';
import { utf8 } from '../../core/bytes.ts';
import { folderPlace } from './folder.ts';

const FOLDER = 'https://dav.example/sync/';
const LISTING = `<multistatus xmlns="DAV:"><response><href>/sync/a</href><propstat>
<prop><getetag>W/"1"</getetag></prop><status>HTTP/1.1 200 OK</status></propstat></response></multistatus>`;

const answering = (reply: (method?: string) => Response) =>
  folderPlace((_, { method }) => Promise.resolve(reply(method)), FOLDER, undefined);

test('a login page is neither an empty folder nor a file', async () => {
  const place = answering(() => new Response('<!doctype html><title>Sign in</title>'));
  await expect(place.list()).rejects.toThrow('login page');
  await expect(place.read('a')).rejects.toThrow('login page');
});

test('an upload counts only once it has been read back whole', async () => {
  const keeping = (kept: string) =>
    answering((method) =>
      method === 'PROPFIND' ? new Response(LISTING, { status: 207 }) : new Response(kept),
    );
  await expect(keeping('who').write('a', utf8('whole'))).rejects.toThrow('did not keep the whole');
  expect(await keeping('whole').write('a', utf8('whole'))).toMatch(/^"1"/);
});
