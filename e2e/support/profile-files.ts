import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Which of the texts occur in any file of a closed browser's profile. */
export async function foundOnDisk(profile: string, texts: string[]): Promise<string[]> {
  const entries = await readdir(profile, { recursive: true, withFileTypes: true });
  const files = await Promise.all(
    entries
      .filter((entry) => entry.isFile())
      .map((entry) => readFile(join(entry.parentPath, entry.name))),
  );
  return texts.filter((text) =>
    files.some((file) => file.includes(text) || file.includes(text, 0, 'utf16le')),
  );
}
