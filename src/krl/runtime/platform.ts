/** What a ruleset needs from the app that it runs as. */
import type { LibraryName } from '../../apps/libraries/catalog.ts';
import type { Fetch } from '../../core/download.ts';
import type { DataDeclaration } from '../ast.ts';
import type { PageAction } from '../catalog.ts';
import type { Change } from './changes.ts';

/** A direct `eval`, which sees the variables around the place where it was written. */
export type Evaluate = (code: string) => unknown;

export interface ActionContext {
  rule: string;
  args: unknown[];
  options: Record<string, unknown>;
  /** A value as HTML, in which whatever came from the page or its address is escaped. */
  html: (value: unknown) => string;
}

export interface Page {
  url: () => URL;
  title: () => string;
  referer: () => string;
  addCss: (text: string) => void;
  /** The HTML of each element that a selector finds in `html`. */
  query: (html: string, selector: string) => string[];
  act: (name: PageAction | 'send_raw', context: ActionContext) => void;
  listen: (rule: string, event: string, selector: string, listener: () => void) => void;
  /** Takes back what the actions did, and raises `pageview` again. */
  restart: () => void;
}

export interface Platform {
  rid: string;
  fetch: Fetch;
  log: (text: string) => void;
  report: (text: string) => void;
  /** An app parameter or granted attribute. */
  parameter: (name: string) => unknown;
  /** Those of the app file. The ruleset's own are added to it. */
  data: Record<string, unknown>;
  /** Fetches the datasets, each unless its copy is younger than its seconds. */
  loadDatasets: (datasets: DataDeclaration[]) => Promise<[string, unknown][]>;
  /** The text at an address, from a copy that is younger than `seconds` if there is one. */
  loadText: (url: string, seconds: number) => Promise<string>;
  loadVariables: () => Promise<[string, unknown][]>;
  changeVariables: (changes: Change[]) => Promise<void>;
  library: (name: LibraryName) => object | undefined;
  evaluate: Evaluate;
  /** Absent in the console. */
  page?: Page;
}
