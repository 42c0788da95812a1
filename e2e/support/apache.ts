/** Debian's Apache with mod_dav, as one process on loopback. */
import { createHash } from 'node:crypto';
import { chmod, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LOGIN, start, type DavServer } from './dav-servers.ts';

const MODULES = 'mpm_event authn_core authn_file authz_core authz_user auth_basic dav dav_fs';

function configuration(host: string, folder: string): string {
  const modules = MODULES.split(' ').map(
    (name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`,
  );
  return `${modules.join('\n')}
ServerName localhost
Listen ${host}
User nobody
Group nogroup
DefaultRuntimeDir ${folder}
PidFile ${folder}/pid
ErrorLog ${folder}/errors
DavLockDB ${folder}/locks
DocumentRoot ${folder}/files
<Directory ${folder}/files>
  Dav On
  AuthType Basic
  AuthName dav
  AuthUserFile ${folder}/users
  Require valid-user
</Directory>
`;
}

/** Its `folder` is the one that it serves. */
export async function startApache(): Promise<DavServer> {
  const server = await start('/usr/sbin/apache2', async (host, folder) => {
    const hash = createHash('sha1').update(LOGIN.password).digest('base64');
    await mkdir(join(folder, 'files'));
    // Started by root, it goes on as another user.
    for (const path of [folder, join(folder, 'files')]) await chmod(path, 0o777);
    await writeFile(join(folder, 'users'), `${LOGIN.username}:{SHA}${hash}\n`);
    await writeFile(join(folder, 'conf'), configuration(host, folder));
    return ['-X', '-d', folder, '-f', 'conf'];
  });
  return { ...server, folder: join(server.folder, 'files') };
}
