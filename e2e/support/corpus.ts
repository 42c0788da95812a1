/** Real files that others wrote. They are not part of the project, so tests skip without them. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../../shared/corpus/', import.meta.url));

export const hasCorpus = existsSync(ROOT);
export const NO_CORPUS = 'skipped: there is no corpus at ../shared/corpus';

export function corpusFile(path: string): Buffer {
  return readFileSync(ROOT + path);
}

export interface Place {
  name: string;
  phone: string | null;
  url: string | null;
}

export interface SavedPage {
  name: string;
  html: string;
  engine: string;
  url: string;
  /** `host` stands in where the link is opaque. */
  results: { url: string | null; host?: string | null; title: string }[];
  local: Place[];
  local_optional?: Place[];
  optional: string[];
  ads: string[];
}

export function savedPages(): SavedPage[] {
  const files = hasCorpus ? readdirSync(`${ROOT}search`) : [];
  return files
    .filter((file) => file.endsWith('.json'))
    .map((file) => {
      const name = file.replace('.json', '');
      const expected = JSON.parse(corpusFile(`search/${file}`).toString()) as SavedPage;
      return { ...expected, name, html: corpusFile(`search/${name}.html`).toString() };
    });
}

/** The page on the day that its engine has renamed every class. */
export function withClassesScrambled(html: string): string {
  const rename = (name: string): string =>
    `x${createHash('md5').update(name).digest('hex').slice(0, 6)}`;
  return html.replace(/(?<=\sclass=)("[^"]*"|'[^']*'|[^\s>]+)/g, (names) =>
    names.replace(/[^\s"']+/g, rename),
  );
}

export function corpusText(path: string): string {
  return corpusFile(path).toString();
}

/** With no corpus, `absent` stands in, so that the tests can be declared and skipped. */
export function corpusJson<Value>(path: string, absent: Value): Value {
  return hasCorpus ? (JSON.parse(corpusText(path)) as Value) : absent;
}

export function corpusNames(folder: string, ending: string): string[] {
  return hasCorpus ? readdirSync(ROOT + folder).filter((name) => name.endsWith(ending)) : [];
}
