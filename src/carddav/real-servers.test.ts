import { expect, onTestFinished, test } from 'vitest';
import { LOGIN, startSabre, startXandikos, vcard } from '../../e2e/support/dav-servers.ts';
import { newStores } from '../../e2e/support/stores.ts';
import { claimUri } from '../core/claims.ts';
import { davClient } from '../core/dav/client.ts';
import { unattended } from '../core/job.ts';
import { editContact } from './edit.ts';
import { discover, type Context } from './format/discover.ts';
import { addUriCard, refreshUriCard, subjectsOf, uriCard } from './sync.ts';

const [CITY, EMAIL] = [claimUri('locality'), claimUri('emailaddress')];

test.each([
  ['sabre/dav with Digest', startSabre],
  ['Xandikos', startXandikos],
])('%s: find the book, read it, merge an edit, and add one contact', async (_, start) => {
  const { origin, remove } = await start();
  onTestFinished(remove);
  const client = davClient(fetch, origin, LOGIN);
  const find = async (url: string) => ((await discover(client, url)) as [Context])[0];
  const book = await find(`${origin}/`);
  async function put(file: string, body: string) {
    const headers = { 'content-type': 'text/vcard' };
    const { response } = await client.send(book.url + file, { method: 'PUT', headers, body });
    expect(response.ok).toBe(true);
  }
  const ann = vcard('Ann', 'ADR;TYPE=HOME:;;1 Old Road;Bonn;;53111;');
  await put('ann%40home.vcf', ann);
  await put('club.vcf', vcard('Club', 'X-ADDRESSBOOKSERVER-KIND:group'));

  const stores = await newStores();
  const id = await addUriCard(stores, book, LOGIN, unattended);
  expect(await uriCard(stores.registry, id)).toMatchObject({ subjectCount: 1, skipped: 0 });
  const subject = (await subjectsOf(stores.registry, id))[0]?.uri ?? '';
  await put('ann%40home.vcf', ann.replace('ADR', 'EMAIL:ann@example.org\r\nADR'));
  const edit = { subject, base: { [CITY]: 'Bonn' }, values: { [CITY]: 'Köln' } };
  expect(await editContact(stores, id, edit)).toEqual({});
  await refreshUriCard(stores, id, unattended);
  const claims = { [CITY]: 'Köln', [EMAIL]: 'ann@example.org' };
  expect(await subjectsOf(stores.registry, id)).toMatchObject([{ claims }]);

  const single = await addUriCard(stores, await find(subject), LOGIN, unattended);
  expect(await uriCard(stores.registry, single)).toMatchObject({
    writable: true,
    subject: { claims },
  });
  const group = await find(`${book.url}club.vcf`);
  await expect(addUriCard(stores, group, LOGIN, unattended)).rejects.toThrow('a group');
});
