import { createHmac } from 'node:crypto';
import { decodeJwt } from 'jose';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../demo/servers/serve.ts';
import { newStores, type TestStores } from '../../e2e/support/stores.ts';
import { readContents } from '../sync/contents.ts';
import { exportBackup } from '../sync/export.ts';
import { restore } from '../sync/restore.ts';
import { unattended } from '../core/job.ts';
import { selfIssuedToken } from '../cards/personal/tokens.ts';
import { uriProvider } from './provider.ts';
import { addUriCard, changeCard, freshen, refreshUriCard, subjectsOf, uriCard } from './sync.ts';

const release = {
  origin: 'https://shop.example',
  claims: {},
  tokenType: 'urn:ietf:params:oauth:token-type:jwt',
} as Parameters<typeof selfIssuedToken>[1];

/** An address book of two, which knows each address by its present spelling only. */
async function startBook(spelling: { at: string }) {
  const book = () => `/kim${spelling.at}mail/`;
  const vcard = (name: string) => `BEGIN:VCARD\r\nVERSION:3.0\r\nFN:${name}\r\nEND:VCARD\r\n`;
  const response = (href: string, properties: string) =>
    `<response><href>${href}</href><propstat><prop>${properties}</prop><status>HTTP/1.1 200 OK</status></propstat></response>`;
  const site = await serve(() => ({ method, url = '' }, reply) => {
    const members = ['Ann', 'Bob'].map((name) => ({
      name,
      href: `${book()}${name}${spelling.at}x.vcf`,
    }));
    const member = members.find(({ href }) => href === url);
    if (method === 'GET')
      return void reply.writeHead(member ? 200 : 404).end(member && vcard(member.name));
    const rows = members.map(({ name, href }) =>
      response(
        href,
        `<getetag>"1"</getetag><address-data xmlns="urn:ietf:params:xml:ns:carddav">${vcard(name)}</address-data>`,
      ),
    );
    if (method === 'PROPFIND')
      rows.unshift(response(book(), '<resourcetype><collection/></resourcetype>'));
    reply
      .writeHead(207, { 'content-type': 'application/xml' })
      .end(`<multistatus xmlns="DAV:">${rows.join('')}</multistatus>`);
  });
  onTestFinished(() => site.close());
  return () => ({ url: site.origin + book(), isBook: true, name: 'Book' });
}

async function identities(stores: TestStores, id: string) {
  const card = await uriCard(stores.registry, id);
  const tokens = (await subjectsOf(stores.registry, id)).map(
    (subject) =>
      uriProvider.issueToken?.({ ...card, subject }, release, stores) ??
      Promise.reject(new Error('No token')),
  );
  return (await Promise.all(tokens)).map(({ token }) => decodeJwt(token).sub);
}

test.each([
  ['%40', '@'],
  ['@', '%40'],
  ['%c3%a9%7e', '%C3%A9~'],
])('contacts keep their identities when %s becomes %s', async (before, after) => {
  const spelling = { at: before };
  const book = await startBook(spelling);
  const stores = await newStores();
  const id = await addUriCard(stores, book(), undefined, unattended);
  const subjects = await subjectsOf(stores.registry, id);
  // As a card is stored that has no spellings yet, with identities from the addresses as written.
  await changeCard(stores.registry, id, (card) => ({
    ...card,
    spellings: undefined,
    subject: subjects[0],
  }));
  const secret = Buffer.from((await uriCard(stores.registry, id)).masterKey, 'base64url');
  const known = await Promise.all(
    subjects.map(async ({ uri }) => {
      const masterKey = createHmac('sha256', secret).update(uri).digest('base64url');
      const { token } = await selfIssuedToken({ id, masterKey, claims: {} }, release, stores);
      return decodeJwt(token).sub;
    }),
  );
  const { file } = await exportBackup(stores, 'correct horse');

  spelling.at = after;
  await freshen(stores, id);
  expect(await uriCard(stores.registry, id)).toMatchObject({ subject: { name: 'Ann' } });
  expect(await identities(stores, id)).toEqual(known);
  expect(await addUriCard(stores, book(), undefined, unattended)).toBe(id);
  expect(await identities(stores, id)).toEqual(known);

  const other = await newStores();
  const contents = await readContents(other, file, 'correct horse');
  await restore(other, contents, { ...contents, switches: {} }, unattended);
  await refreshUriCard(other, id, unattended);
  expect(await identities(other, id)).toEqual(known);
});
