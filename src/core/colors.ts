/** Card colours by name. White text has a contrast of at least 4.5:1 on each. */
export const cardColors = {
  Indigo: '#4338ca',
  Teal: '#0f766e',
  Rust: '#b2400f',
  Plum: '#86198f',
  Ocean: '#075985',
  Moss: '#3f6212',
  Cherry: '#9f1239',
  Slate: '#334155',
} as const;

/** Deals the colours in turn, so that neighbouring cards differ. */
export function nthCardColor(index: number): string {
  const colors = Object.values(cardColors);
  return colors[index % colors.length] ?? cardColors.Indigo;
}
