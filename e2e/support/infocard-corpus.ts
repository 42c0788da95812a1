import { corpusJson } from './corpus.ts';

/** The files of `corpus/infocard` whose path fits, each with what its index expects of it. */
export function infocardFiles<Expected>(path: RegExp): [file: string, expected: Expected][] {
  const { files } = corpusJson('infocard/INDEX.json', {
    files: [] as { file: string; expected: Expected }[],
  });
  return files
    .filter(({ file }) => path.test(file))
    .map(({ file, expected }) => [`infocard/${file}`, expected]);
}
