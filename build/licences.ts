/** The licences of the packages that a build has taken code from, which must travel with it. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { afterBuild } from './after-build.ts';

/** Shared by a build and the builds that it starts. */
const folders = new Set<string>();

export function noteLicences(): Plugin {
  return {
    name: 'note-licences',
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        for (const id of file.type === 'chunk' ? file.moduleIds : []) {
          const [folder] = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id) ?? [];
          if (folder) folders.add(folder);
        }
      }
    },
  };
}

/** Packages whose texts are the same share one notice. */
function notices(): string[] {
  const titles = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const read = (name: string): string => readFileSync(`${folder}/${name}`, 'utf8');
    const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const text = files.map(read).join('\n\n');
    titles.set(text, [...(titles.get(text) ?? []), [name, version, license].join(' ')]);
  }
  return [...titles].map(([text, names]) => `${names.join('\n')}\n\n${text}`);
}

export function writeLicences(outDir: string): Plugin[] {
  const write = (): void => {
    const all = [readFileSync('LICENSE', 'utf8'), ...notices()];
    writeFileSync(`${outDir}/licences.txt`, all.join(`\n${'='.repeat(80)}\n`));
  };
  return [noteLicences(), afterBuild('write-licences', write)];
}
