import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

export async function pathsIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  return entries.filter((one) => one.isFile()).map((one) => join(one.parentPath, one.name));
}

/** A browser that is running may remove a file meanwhile. */
export async function filesIn(profile: string): Promise<Buffer[]> {
  const paths = await pathsIn(profile);
  return Promise.all(paths.map((path) => readFile(path).catch(() => Buffer.alloc(0))));
}

/** Which of the texts occur in any file of a closed browser's profile. */
export async function foundOnDisk(profile: string, texts: string[]): Promise<string[]> {
  const files = await filesIn(profile);
  return texts.filter((text) =>
    files.some((file) => file.includes(text) || file.includes(text, 0, 'utf16le')),
  );
}

export async function flipMiddleByte(path: string): Promise<void> {
  const bytes = await readFile(path);
  const middle = bytes.length >> 1;
  bytes.writeUInt8(bytes.readUInt8(middle) ^ 0xff, middle);
  await writeFile(path, bytes);
}
