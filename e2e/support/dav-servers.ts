/** Debian's Radicale, Xandikos and sabre/dav (CardDAV) and rclone (WebDAV), on loopback. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { serve } from '../../demo/servers/serve.ts';

export const LOGIN = { username: 'owner', password: 'pässword: 7' };
/** May read the owner's contacts. */
export const READER = { username: 'reader', password: 'only reads' };

export interface DavServer {
  origin: string;
  folder: string;
  /** As the owner, unless `login` is given. */
  call: (method: string, path: string, body?: string, login?: typeof LOGIN) => Promise<Response>;
  stop: () => Promise<void>;
  remove: () => Promise<void>;
}

export async function start(
  program: string,
  options: (host: string, folder: string) => Promise<string[]>,
): Promise<DavServer> {
  const folder = await mkdtemp(join(tmpdir(), `cardcase-${basename(program)}-`));
  const { origin, close } = await serve(() => () => undefined);
  close();
  const child = spawn(program, await options(new URL(origin).host, folder), { stdio: 'ignore' });
  const ended = once(child, 'exit');
  const call: DavServer['call'] = (method, path, body, { username, password } = LOGIN) => {
    const authorization = `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
    return fetch(new URL(path, origin), { method, body, headers: { authorization } });
  };
  while (!(await call('OPTIONS', '/').catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error(`${program} did not start.`);
    await setTimeout(50);
  }
  async function stop(): Promise<void> {
    child.kill('SIGKILL');
    await ended;
  }
  return {
    origin,
    folder,
    call,
    stop,
    remove: () => stop().then(() => rm(folder, { recursive: true })),
  };
}

const RIGHTS = `[root]\nuser: .+\ncollection:\npermissions: R
[own]\nuser: .+\ncollection: {user}(/.*)?\npermissions: RrWw
[shared]\nuser: reader\ncollection: owner/.+\npermissions: r\n`;

export function startRadicale(): Promise<DavServer> {
  return start('radicale', async (host, folder) => {
    const [users, rights] = [join(folder, 'users'), join(folder, 'rights')];
    await writeFile(
      users,
      [LOGIN, READER].map((one) => `${one.username}:${one.password}\n`).join(''),
    );
    await writeFile(rights, RIGHTS);
    return [
      ...['--config', '', '--server-hosts', host, '--storage-filesystem-folder', folder],
      ...['--auth-type', 'htpasswd', '--auth-htpasswd-filename', users, '--auth-delay', '0'],
      ...[
        '--auth-htpasswd-encryption',
        'plain',
        '--rights-type',
        'from_file',
        '--rights-file',
        rights,
      ],
    ];
  });
}

/** It asks for no password. Its address book is `/user/contacts/addressbook/`. */
export function startXandikos(): Promise<DavServer> {
  return start('xandikos', (host, folder) => {
    const [address = '', port = ''] = host.split(':');
    return Promise.resolve(['-d', join(folder, 'data'), '--defaults', '-l', address, '-p', port]);
  });
}

/** It takes Digest only, so `call` cannot sign in. `sabre.php` has its addresses. */
export function startSabre(): Promise<DavServer> {
  return start('php', async (host, folder) => {
    await writeFile(join(folder, 'login.json'), JSON.stringify(LOGIN));
    return ['-S', host, '-t', folder, join(import.meta.dirname, 'sabre.php')];
  });
}

/** Written straight into Radicale's folder, as an import tool would. The files are `0.vcf` and so on. */
export async function addBook(
  { folder }: DavServer,
  name: string,
  vcards: string[],
): Promise<void> {
  const book = join(folder, 'collection-root', LOGIN.username, name);
  await mkdir(book, { recursive: true });
  await writeFile(
    join(book, '.Radicale.props'),
    JSON.stringify({ tag: 'VADDRESSBOOK', 'D:displayname': name }),
  );
  for (const [index, vcard] of vcards.entries()) await writeFile(join(book, `${index}.vcf`), vcard);
}

export function vcard(name: string, ...lines: string[]): string {
  const head = [
    'BEGIN:VCARD',
    'VERSION:3.0',
    `UID:${name}`,
    `FN:${name} Test`,
    `N:Test;${name};;;`,
  ];
  return [...head, ...lines, 'END:VCARD', ''].join('\r\n');
}

export function startWebdav(): Promise<DavServer> {
  return start('rclone', (host, folder) =>
    Promise.resolve([
      'serve',
      'webdav',
      folder,
      // Tests change its files on the disk.
      '--dir-cache-time=0s',
      '--addr',
      host,
      '--config',
      '',
      '--user',
      LOGIN.username,
      '--pass',
      LOGIN.password,
    ]),
  );
}
