import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../demo/servers/serve.ts';
import { unattended } from '../core/job.ts';
import { SEALED_START } from './format/sealed-file.ts';
import { downloadBackup } from './webdav.ts';

test('a backup is fetched from the host that its server points to, without the password', async () => {
  const signIns: unknown[] = [];
  const storage = await serve(() => ({ url, headers }, response) => {
    signIns.push(headers.authorization);
    response.setHeader('content-type', 'text/html').end(url === '/kept' ? SEALED_START : '<html>');
  });
  const server = await serve(() => ({ url = '' }, response) => {
    response.writeHead(302, { location: storage.origin + url }).end();
  });
  onTestFinished(() => [storage, server].forEach((site) => site.close()));
  const place = {
    id: 'place',
    url: `${server.origin}/`,
    login: { username: 'kim', password: 'sesame' },
  } as const;
  const get = (name: string) => downloadBackup(fetch, place, place.url + name, unattended);

  expect(await (await get('kept')).text()).toBe(SEALED_START);
  await expect(get('login')).rejects.toThrow('a web page');
  expect(signIns).toEqual([undefined, undefined]);
});
