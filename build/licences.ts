/** The licences of the packages that a build has taken code from, which must travel with it. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'vite';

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

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(`${folder}/${name}`, 'utf8');
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [[name, version, license].join(' '), ...texts.map(read)].join('\n\n');
}

export function writeLicences(outDir: string): Plugin {
  return {
    ...noteLicences(),
    closeBundle: {
      order: 'post',
      handler() {
        const notices = [readFileSync('LICENSE', 'utf8'), ...[...folders].sort().map(noticeOf)];
        writeFileSync(`${outDir}/licences.txt`, notices.join(`\n${'='.repeat(80)}\n`));
      },
    },
  };
}
