import { expect, test } from 'vitest';
import { BOOK, startAddressBook, type AddressBook } from '../../e2e/support/address-book.ts';
import { LOGIN, vcard } from '../../e2e/support/dav-servers.ts';
import { multistatus } from '../../e2e/support/stand-in.ts';
import { newStores } from '../../e2e/support/stores.ts';
import { claimUri, RESOURCE_UDR } from '../core/claims.ts';
import { unattended } from '../core/job.ts';
import { editContact } from './edit.ts';
import { claimsOf } from './provider.ts';
import { identityAddress } from './spelling.ts';
import { addUriCard, changeCard, freshen, refreshUriCard, subjectsOf, uriCard } from './sync.ts';

const people = (amount: number, ...lines: string[]) =>
  Array.from({ length: amount }, (_, index) => vcard(`P${index}`, ...lines));
const reports = ({ heard }: AddressBook) => heard.filter(({ method }) => method === 'REPORT');

async function add({ origin }: AddressBook) {
  const stores = await newStores();
  const context = { url: origin + BOOK, name: 'Book', isBook: true };
  const id = await addUriCard(stores, context, LOGIN, unattended);
  const card = () => uriCard(stores.registry, id);
  const subjects = () => subjectsOf(stores.registry, id);
  const refresh = () => refreshUriCard(stores, id, unattended).then(card);
  async function edit() {
    const subject = (await subjects())[0]?.uri ?? '';
    return editContact(stores, id, {
      subject,
      base: {},
      values: { [claimUri('locality')]: 'Ulm' },
    });
  }
  return { stores, id, card, subjects, refresh, edit };
}

test.each([500, 403, 'reset', 'bad XML', 'left out'])(
  'contacts that cause %s cost no others',
  async (how) => {
    const book = await startAddressBook(people(150));
    const bad = ['0.vcf', '1.vcf', '2.vcf', '3.vcf', '77.vcf'];
    book.fault = ({ files, responses }, response) => {
      if (!files.some((file) => bad.includes(file))) return false;
      if (how === 'reset') return response.destroy();
      const rest = responses.filter((_, index) => !bad.includes(files[index] ?? ''));
      return response
        .writeHead(Number(how) || 207)
        .end(multistatus(how === 'left out' ? rest : ['<a>']));
    };
    const { card, refresh } = await add(book);
    const expected = { subjectCount: 145, skipped: 5, unreadable: bad };
    expect(await card()).toMatchObject(expected);
    expect(reports(book).length).toBeLessThan(45);
    expect(await refresh()).toMatchObject(expected);
    expect([(await card()).problem, (await card()).incomplete]).toEqual([undefined, undefined]);
  },
);

test('a server that fails for everyone is not asked for each', async () => {
  const book = await startAddressBook(people(500));
  book.fault = ({ method }, response) => method === 'REPORT' && response.writeHead(500).end();
  await expect(add(book)).rejects.toThrow('status 500');
  expect(reports(book).length).toBeLessThan(15);
});

test('a busy server is waited for; if it stays busy, what came is kept and the rest comes later', async () => {
  const book = await startAddressBook(people(350));
  const busy = { 'retry-after': '0' };
  book.fault = ({ files }, response) =>
    files.length > 0 &&
    (reports(book).length === 2 || files.includes('300.vcf')) &&
    response.writeHead(429, busy).end();
  const { card, refresh } = await add(book);
  expect(await card()).toMatchObject({ subjectCount: 300, skipped: 0 });
  expect((await card()).incomplete).toMatch(/^50 contacts could not be fetched yet.*busy/);
  Object.assign(book, { fault: undefined, heard: [] });
  expect(await refresh()).toMatchObject({ subjectCount: 350 });
  expect((await card()).incomplete).toBeUndefined();
  expect(reports(book).map(({ files }) => files.length)).toEqual([50]);
});

test('the batch size that worked is kept', async () => {
  const book = await startAddressBook(people(100, `PHOTO;ENCODING=b:${'A'.repeat(150_000)}`));
  expect(await (await add(book)).card()).toMatchObject({ subjectCount: 100 });
  expect(reports(book).map(({ files }) => files.length)).toEqual([100, 50, 25, 25, 25, 25]);
});

test.each(['cut', '507'])('a listing that stops early (%s) removes nobody', async (how) => {
  const book = await startAddressBook(people(10));
  const { refresh } = await add(book);
  const stopped = `<response><href>${BOOK}</href><status>HTTP/1.1 507 Too many</status></response>`;
  book.fault = ({ isListing, responses }, response) => {
    const text = multistatus([...responses.slice(0, 4), stopped]);
    return isListing && response.writeHead(207).end(how === 'cut' ? text.slice(0, -40) : text);
  };
  const card = await refresh();
  expect([card.subjectCount, card.incomplete]).toEqual([
    10,
    expect.stringContaining('only a part'),
  ]);
  expect(await (await add(book)).card()).toMatchObject({ subjectCount: 3 });
});

test('groups are left out, also those that an earlier version listed, and are fetched once', async () => {
  const groups = [vcard('G', 'X-ADDRESSBOOKSERVER-KIND:group'), vcard('H', 'KIND:GROUP')];
  const book = await startAddressBook([...people(2), ...groups]);
  const { stores, id, card, subjects, refresh } = await add(book);
  expect(await card()).toMatchObject({ subjectCount: 2, skipped: 0 });
  await refresh();
  expect(reports(book)).toHaveLength(1);
  const group = { uri: `${book.origin}${BOOK}2.vcf`, name: 'G', claims: {} };
  const etag = /"\w+"/.exec(reports(book)[0]?.responses[2] ?? '')?.[0] ?? '';
  await changeCard(stores.registry, id, (same) => same, [{ ...group, etag }]);
  await refresh();
  expect((await subjects()).map(({ name }) => name)).toEqual(['P0 Test', 'P1 Test']);
});

test('behind a proxy a contact can be edited, and stays the same person when the proxy is mended', async () => {
  const book = await startAddressBook(people(2));
  book.hrefOrigin = 'http://inner:8080';
  const { stores, id, card, subjects, refresh, edit } = await add(book);
  const [subject] = await subjects();
  // As an earlier version stored it, whose identities came from the addresses as written.
  await changeCard(stores.registry, id, (old) => ({ ...old, subject, memberOrigin: undefined }));
  await edit();
  expect(book.contacts.get('0.vcf')).toContain('Ulm');
  for (book.hrefOrigin of [book.hrefOrigin, '']) {
    await refresh();
    await freshen(stores, id);
    const now = await card();
    expect(now.problem).toBeUndefined();
    expect(identityAddress(now, now.subject?.uri ?? '')).toBe(`http://inner:8080${BOOK}0.vcf`);
    expect(now.subject && claimsOf(now, now.subject)[RESOURCE_UDR]).toBe(
      `${book.origin}${BOOK}0.vcf`,
    );
  }
});

test('an edit waits for a strong tag, and says so if none comes', async () => {
  const book = await startAddressBook(people(1));
  const { edit } = await add(book);
  book.weakTags = () => true;
  await expect(edit()).rejects.toThrow('only a weak version tag');
  book.heard = [];
  book.weakTags = () => book.heard.length < 2;
  await edit();
  expect(book.contacts.get('0.vcf')).toContain('Ulm');
  expect(book.heard.filter(({ method }) => method === 'PUT')).toHaveLength(1);
});
