/** `dist/unpacked`: the Chromium build with a key, so that its id is the same in any folder. */
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import type { Plugin } from 'vite';
import { afterBuild } from './after-build.ts';

/**
 * The browser makes the id from this public key, and keeps a user's data under the id, so it must never change.
 * Nothing is signed with it, and its private half was not kept.
 */
const KEY =
  'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAiq2VCUoPvYX7XBUP8SiA+ZmkiAYONIuBvNxDJsV9gZpOpZ/b69GLNjHz360WA/bm0sSgMCTfgnDtH8AIqWf2jeD5DJRZ5fhbRQU0Lt4w6CxAou9q4FzlxL22Elhu7Sqpm0ScHY5rA5Fel39Y9/sAOhKhQWtcIgNIctPhBIWuGJi8xla8ZTAzi8OzKbmmtX2t85I0iuHpvzuwSux8pwRgPLREXjmIABD5vugYgEZv5z59CbOynSynZcnOkR1t8L1zbZQ+vornUHvwCbymI94410OxKzC8/TVkEWW29tGAHWxFk81Wr84T1MOJkmMLb09V4b+AMJ9cL10fcigonZphGwIDAQAB';

export function unpackedCopy(from: string, to: string): Plugin {
  return afterBuild('unpacked-copy', async () => {
    await rm(to, { recursive: true, force: true });
    await cp(from, to, { recursive: true });
    const manifest = JSON.parse(await readFile(`${from}/manifest.json`, 'utf8')) as object;
    await writeFile(`${to}/manifest.json`, JSON.stringify({ ...manifest, key: KEY }, null, 2));
  });
}
