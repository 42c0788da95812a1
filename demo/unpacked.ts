/** The Chromium build with a key, so that its id is the same in any folder. */
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/**
 * The browser makes the id from this public key, and keeps a user's data under the id, so it must never change.
 * Nothing is signed with it, and its private half was not kept.
 */
const KEY =
  'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAiq2VCUoPvYX7XBUP8SiA+ZmkiAYONIuBvNxDJsV9gZpOpZ/b69GLNjHz360WA/bm0sSgMCTfgnDtH8AIqWf2jeD5DJRZ5fhbRQU0Lt4w6CxAou9q4FzlxL22Elhu7Sqpm0ScHY5rA5Fel39Y9/sAOhKhQWtcIgNIctPhBIWuGJi8xla8ZTAzi8OzKbmmtX2t85I0iuHpvzuwSux8pwRgPLREXjmIABD5vugYgEZv5z59CbOynSynZcnOkR1t8L1zbZQ+vornUHvwCbymI94410OxKzC8/TVkEWW29tGAHWxFk81Wr84T1MOJkmMLb09V4b+AMJ9cL10fcigonZphGwIDAQAB';

export async function copyWithKey(from: string, to: string): Promise<void> {
  await rm(to, { recursive: true, force: true });
  await cp(from, to, { recursive: true });
  const manifest = JSON.parse(await readFile(`${from}/manifest.json`, 'utf8')) as object;
  await writeFile(`${to}/manifest.json`, JSON.stringify({ ...manifest, key: KEY }, null, 2));
}

function userData(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  if (XDG_DATA_HOME) return XDG_DATA_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(
    homedir(),
    process.platform === 'darwin' ? 'Library/Application Support' : '.local/share',
  );
}

/** The package leaves this build out for its size. Its copy is made where an update of the package does not remove it. */
export async function unpackedFolder(dist: string): Promise<string> {
  if (existsSync(join(dist, 'unpacked'))) return join(dist, 'unpacked');
  const folder = join(userData(), 'cardcase', 'unpacked');
  await copyWithKey(join(dist, 'chromium'), folder);
  return folder;
}
