/** An npm registry that serves packages from the project's `node_modules`. */
import { spawn } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Handler } from '../../demo/servers/serve.ts';

const TARBALL = '/-/package.tgz';

/** It has the packages that are in `offered` when it is asked. */
export function registryOf(offered: ReadonlySet<string>): Handler {
  return async ({ url = '', headers }, response) => {
    const name = decodeURIComponent(url.slice(1)).replace(TARBALL, '');
    const folder = join('node_modules', name);
    if (!offered.has(name)) response.writeHead(404).end('{}');
    else if (url.endsWith(TARBALL)) {
      const tar = spawn('tar', ['-cf', '-', '-C', dirname(folder), basename(folder)]);
      await pipeline(tar.stdout, createGzip({ level: 1 }), response);
    } else {
      const text = await readFile(join(folder, 'package.json'), 'utf8');
      const manifest = JSON.parse(text) as { version: string };
      const dist = { tarball: `http://${headers.host ?? ''}/${name}${TARBALL}` };
      const versions = { [manifest.version]: { ...manifest, dist } };
      response
        .writeHead(200, { 'content-type': 'application/json' })
        .end(JSON.stringify({ name, versions, 'dist-tags': { latest: manifest.version } }));
    }
  };
}
