/** The languages other than JavaScript that an app can be written in. `entry/` has the table. */
import type { ReadAppFile } from '../core/app-file/read.ts';
import { CardcaseError } from '../core/errors.ts';
import type { PartName } from './libraries/catalog.ts';

/** What a language has to say of an app's code, for its review. */
export interface Findings {
  summary: string;
  /** What will not work, under a sentence that says what follows from it. */
  warnings: { heading: string; lines: string[] };
}

export interface Compiler {
  /** The app that a file of bare source code stands for. */
  readSource: (text: string, fileName: string) => ReadAppFile;
  /** Adds what the code declares. `isAuthor` is for code that the user is writing. */
  withDeclared: (file: ReadAppFile, isAuthor: boolean) => ReadAppFile & { findings: Findings };
  /** Gives JavaScript, and the libraries that it calls. */
  compile: (source: string) => { appJS: string; libraries: readonly PartName[] };
}

export interface Language {
  /** Whether a file is bare source code. `text` is its start, or all of it. */
  isSource: (fileName: string, text: string) => boolean;
  /** The part of the runtime that compiled code needs: its name, and its script under `src/`. */
  part: { name: string; path: string };
  load: () => Promise<Compiler>;
}

/** By `serviceType`. */
export type Languages = Partial<Record<string, Language>>;

export function languageOf(languages: Languages, serviceType: string): Language | undefined {
  const language = languages[serviceType];
  if (language ?? ['higgins', 'list'].includes(serviceType)) return language;
  throw new CardcaseError('bad-file', `This Cardcase cannot run apps of the type ${serviceType}.`);
}
