/** What `build/grammar.ts` makes. */
declare module '*.peggy' {
  export function parse(text: string, options: { startRule: string; deepest: number }): unknown;
}
