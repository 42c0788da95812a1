/** The names by which compiled code calls the runtime. */

// prettier-ignore
export type VariableBuiltIn = 'read' | 'isRecent' | 'history' | 'seen' | 'seenInOrder' | 'set' | 'clear' | 'count' | 'mark' | 'forget';

// prettier-ignore
export type BuiltInName = VariableBuiltIn | 'not' | 'negate' | 'index' | 'isFinal' | 'last' | 'log' | 'error' | 'raise';

export type Turn = Record<BuiltInName, unknown>;
