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

/** `#rrggbb` for a colour in hexadecimal or `rgb()`. */
export function plainColor(text = ''): string | undefined {
  const hex = /^#([\da-f]{3}|[\da-f]{6})(?:[\da-f]{2})?$/i.exec(text.trim())?.[1];
  if (hex) return `#${hex.length === 3 ? hex.replace(/./g, '$&$&') : hex}`.toLowerCase();
  const parts = /^rgba?\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)/.exec(text)?.slice(1);
  return (
    parts &&
    `#${parts.map((part) => Math.min(255, Number(part)).toString(16).padStart(2, '0')).join('')}`
  );
}

/** WCAG's contrast ratio of two `#rrggbb` colours, from 1 to 21. */
export function contrast(a: string, b: string): number {
  const [one = 0, other = 0] = [a, b].map((color) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
      const part = parseInt(color.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
      return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
    }, 0.05),
  );
  return Math.max(one, other) / Math.min(one, other);
}
