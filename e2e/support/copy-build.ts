import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BUILD } from '../../demo/browser/launch.ts';

/** The built extension in another folder, with a change to the text of its manifest. */
export async function copyBuild(
  folder: string,
  change = (manifest: string): string => manifest,
): Promise<void> {
  await cp(BUILD, folder, { recursive: true });
  const manifest = await readFile(join(BUILD, 'manifest.json'), 'utf8');
  await writeFile(join(folder, 'manifest.json'), change(manifest));
}
