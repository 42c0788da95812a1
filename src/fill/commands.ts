/** What the worker tells form fill's script in a frame, and what that answers. */
import type { Details } from './details.ts';
import type { FillReport } from './fill.ts';

export interface Focus {
  /** Whether it is in a field of this frame, or of a same-origin frame in it. */
  isInField: boolean;
  /** If it is in a visible frame of another origin: that frame's index at each level, from the top. */
  framePath?: number[];
}

export interface Commands {
  locate: (given: object) => Focus;
  /** Opens a request, which the selector or the policy answers. */
  start: (given: { mayBeSilent: boolean }) => true;
  /** For the popup: sends `fill.describe`, and keeps the plan under the ticket. */
  look: (given: { ticket: string }) => Promise<true>;
  /** False in any document but the one that has the ticket. */
  write: (given: { ticket: string; details: Details }) => Promise<boolean>;
  /** Only a frame with a fill that can be undone answers these two. */
  report: (given: object) => Promise<FillReport> | undefined;
  undo: (given: object) => Promise<true> | undefined;
}

export type CommandName = keyof Commands;
export type Given<Name extends CommandName> = Parameters<Commands[Name]>[0];
export type Answered<Name extends CommandName> = Awaited<ReturnType<Commands[Name]>>;

export interface Command<Name extends CommandName = CommandName> {
  fill: Name;
  given: Given<Name>;
}
