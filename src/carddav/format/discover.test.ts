import { expect, test } from 'vitest';
import { BOOK, startAddressBook } from '../../../e2e/support/address-book.ts';
import { LOGIN } from '../../../e2e/support/dav-servers.ts';
import { standIn } from '../../../e2e/support/stand-in.ts';
import { davClient } from '../../core/dav/client.ts';
import { discover } from './discover.ts';

const find = (url: string) => discover(davClient(fetch, url, LOGIN), url);
const loginPage = () =>
  standIn((_, response) => response.setHeader('content-type', 'text/html').end('<html>'));

test.each([302, 401, 403, 500, 'loop', 'reset'])(
  'a front page that answers %s ends nothing',
  async (how) => {
    const [book, signOn] = [await startAddressBook([]), await loginPage()];
    book.fault = ({ path }, response) => {
      if (path !== '/') return false;
      if (how === 'reset') return response.destroy();
      return response
        .writeHead(Number(how) || 302, { location: how === 'loop' ? '/' : signOn })
        .end();
    };
    expect(await find(`${book.origin}/`)).toMatchObject([{ url: book.origin + BOOK }]);
  },
);

test('a sign-on host is never offered the password', async () => {
  const signOn = await loginPage();
  const origin = await standIn((_, response) =>
    response.writeHead(302, { location: signOn }).end(),
  );
  await expect(find(`${origin}/`)).rejects.toThrow('may be a login page');
});

test('a wrong password is named, whatever host the front page leads to', async () => {
  const [book, signOn] = [await startAddressBook([]), await startAddressBook([])];
  book.fault = ({ path }, response) =>
    response.writeHead(path === '/' ? 302 : 401, { location: signOn.origin }).end();
  await expect(find(`${book.origin}/`)).rejects.toThrow('did not accept');
});

test.each([301, 303, 308])('a detour by %i that comes back is asked again', async (status) => {
  const book = await startAddressBook([]);
  const proxy = await standIn((_, response) =>
    response.writeHead(status, { location: `${book.origin}/dav/` }).end(),
  );
  book.fault = ({ path }, response) =>
    path.includes('well-known') && response.writeHead(status, { location: proxy }).end();
  expect(await find(`${book.origin}/`)).toMatchObject([{ url: book.origin + BOOK }]);
});

test.each(['/home/', '/dav/'])(
  'another host’s %s is offered, and gets no password before',
  async (path) => {
    const [first, second] = [await startAddressBook([]), await startAddressBook([])];
    const url = second.origin + path;
    if (path === '/home/') first.home = url;
    else
      first.fault = (asked, response) =>
        asked.path.includes('well-known') && response.writeHead(301, { location: url }).end();
    expect(await find(`${first.origin}/`)).toEqual({ from: new URL(first.origin).host, url });
    expect(second.heard.filter(({ signedIn }) => signedIn)).toEqual([]);
    expect(await find(url)).toMatchObject([{ url: second.origin + BOOK }]);
  },
);

test('links with a proxied server’s inner origin mean the server itself', async () => {
  const book = await startAddressBook([]);
  Object.assign(book, { hrefOrigin: 'https://inner:8443', home: 'https://inner:8443/home/' });
  expect(await find(`${book.origin}/`)).toMatchObject([{ url: book.origin + BOOK }]);
});
