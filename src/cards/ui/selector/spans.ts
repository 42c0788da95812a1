/** A stretch of an element, in pixels from its top. */
export type Span = readonly [from: number, to: number];

/** Zoom rounds positions, and a row's edge holds no text. */
const SLACK = 2;

/** In order, with those that overlap joined. */
export function withSpan(spans: readonly Span[], [from, to]: Span): readonly Span[] {
  if (to <= from) return spans;
  const before = spans.filter(([, end]) => end < from - SLACK);
  const after = spans.filter(([start]) => start > to + SLACK);
  const touched = spans.slice(before.length, spans.length - after.length).flat();
  return [...before, [Math.min(from, ...touched), Math.max(to, ...touched)], ...after];
}

/** Where the first part that no span covers begins, if there is one. */
export function firstGap([first]: readonly Span[], height: number): number | undefined {
  if (!first || first[0] > SLACK) return 0;
  return first[1] < height - SLACK ? first[1] : undefined;
}
