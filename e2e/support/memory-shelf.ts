import type { Bytes, Shelf } from '../../src/platform/worker/store/shelf.ts';

export interface MemoryShelf extends Shelf {
  /** By `<folder>/<name>`. */
  files: Map<string, Bytes>;
}

export function memoryShelf(): MemoryShelf {
  const files = new Map<string, Bytes>();
  const folderOf = (path: string): string => path.slice(0, path.indexOf('/'));
  return {
    files,
    folders: () => Promise.resolve([...new Set([...files.keys()].map(folderOf))]),
    read: (folder, name) => Promise.resolve(files.get(`${folder}/${name}`)),
    async write(folder, name, content) {
      files.set(`${folder}/${name}`, new Uint8Array(await content.arrayBuffer()));
    },
    remove(folder) {
      for (const path of files.keys()) if (folderOf(path) === folder) files.delete(path);
      return Promise.resolve();
    },
  };
}
