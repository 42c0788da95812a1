/** What passes between a page's DOM and the engine, which knows no DOM. All of it is JSON. */
import type { Field } from './field.ts';

export interface Snapshot {
  /** Those that the user can see, in the order in which they are drawn. */
  fields: Field[];
  /** The key of the field that has the focus. */
  focus?: number;
}

export interface TextWrite {
  key: number;
  /** The first that matches the field's `pattern` is written, else the very first. */
  spellings: string[];
  /** A phone's national number, for when the page's mask cuts the end off the whole one. */
  national?: string;
}

export interface ChoiceWrite {
  key: number;
  /** A place in the field's `options`. */
  option: number;
}

export type Write = TextWrite | ChoiceWrite;

/** The engine's hold on one frame and the same-origin frames in it. */
export interface FillPort {
  look: () => Promise<Snapshot>;
  /** Nothing, if no field has come, gone or changed since the last look. */
  lookAgain: () => Promise<Snapshot | undefined>;
  /** Writes to fields of the last look, and answers with the keys of those that took a value. */
  write: (writes: Write[]) => Promise<number[]>;
  /** Takes back every write, except where the user has changed the field since. */
  undo: () => Promise<void>;
}
