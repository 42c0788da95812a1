/** A compiled rule. It is plain JSON, so that a search page can run it without a parser. */

/** `target` is the path with the query, as a match pattern sees it. */
export type Variable = 'url' | 'scheme' | 'host' | 'path' | 'target' | 'title';

/** As in CSS: equals, starts with, ends with, contains. `*` is a glob. */
export type Comparison = '=' | '^=' | '$=' | '*=' | '*';

/** One state of an automaton. A `next` of -1 means that the expression has matched. */
export type Step =
  /** Takes one character that fits `source`, a regular expression for a single character. */
  | [kind: 'c', source: string, next: number]
  /** Goes on if `source`, one of `^`, `$`, `\b` and `\B`, holds here. */
  | [kind: 'b', source: string, next: number]
  /** Goes on if an earlier pass has, or has not, matched here. */
  | [kind: '=' | '!', pass: number, next: number]
  | [kind: '|', other: number, next: number];

/** One walk over the text. A lookahead is walked from the end, to find where it can start. */
export type Pass = [start: number, backward: boolean];

export interface Program {
  flags: string;
  /** The text can match only if it holds one word of each group. In lower case under `i`. */
  needs: string[][];
  steps: Step[];
  /** Each lookaround, and last the expression itself. */
  passes: Pass[];
}

export type Rule =
  | [kind: '!' | '&' | '|', parts: Rule[]]
  | [kind: Comparison, variable: Variable, text: string, ignoreCase: boolean]
  | [kind: '~', variable: Variable, program: Program];
