/** Styles that leave a field in its place, but keep the user from seeing it or what is put in it. */
import { colorOf, contrast } from './colors.ts';

export const FAINTEST = 0.3;
const LEAST_CONTRAST = 0.12;
const SMALLEST_TEXT_PIXELS = 6;
const WIDEST_BLUR_PIXELS = 3;

function isMaskedOut(element: Element, style: CSSStyleDeclaration): boolean {
  if (/url|gradient/.test(style.getPropertyValue('-webkit-mask-box-image-source'))) return true;
  if (style.maskImage === 'none') return false;
  // What a picture, or a mask that has been moved or combined, lets through cannot be told.
  const isPlain = style.maskSize === 'auto' && style.maskMode !== 'luminance';
  if (!isPlain || style.maskImage.includes('url(')) return true;
  const stops = style.maskImage.match(/(rgba?|color|(ok)?l(ab|ch))\([^)]*\)/g) ?? [];
  const clear = stops.filter((stop) => colorOf(stop)[3] < FAINTEST);
  // A panel that scrolls often fades out at its edges.
  const scrolls = /auto|scroll/.test(style.overflowY) && !element.matches('textarea');
  return scrolls ? clear.length === stops.length : clear.length > 0;
}

/** The share of an element that its own opacity, filters and mask leave to be seen. */
export function strengthOf(element: Element, style: CSSStyleDeclaration): number {
  if (isMaskedOut(element, style) || style.filter.includes('url(')) return 0;
  let strength = Number(style.opacity);
  for (const [, name, text = ''] of style.filter.matchAll(/(\w+)\(([\d.e+-]+)/g)) {
    const amount = Number(text);
    if (name === 'opacity' || name === 'contrast') strength *= Math.min(1, amount);
    if (name === 'brightness') strength *= Math.min(amount, 1 / amount);
    if (name === 'invert') strength *= Math.abs(1 - 2 * amount);
    if (name === 'blur' && amount > WIDEST_BLUR_PIXELS) return 0;
  }
  return strength;
}

/** The colour behind the first of these elements, or nothing if it is a picture. */
function backgroundOf(stack: Element[]): string | undefined {
  for (const element of stack) {
    const { backgroundImage, backgroundColor } = getComputedStyle(element);
    if (backgroundImage !== 'none' || element.matches('img, video, canvas, svg')) return undefined;
    if (colorOf(backgroundColor)[3] > 1 - FAINTEST) return backgroundColor;
  }
  const scheme = stack.map((element) => getComputedStyle(element).colorScheme).at(-1) ?? '';
  const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches;
  return scheme.includes('dark') && (prefersDark || !scheme.includes('light')) ? '#121212' : '#fff';
}

/** Whether a value in the field could be read. `stack` is the field and what lies behind it. */
export function isLegible(field: HTMLElement, stack: Element[]): boolean {
  const style = getComputedStyle(field);
  const pixels = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const scale = field.getBoundingClientRect().height / field.offsetHeight;
  const size = pixels('font-size');
  const indent =
    pixels('text-indent') * (style.textIndent.endsWith('%') ? field.clientWidth / 100 : 1);
  const room =
    field.clientWidth - pixels('padding-left') - pixels('padding-right') - Math.abs(indent);
  if (Math.min(size, room) * scale < SMALLEST_TEXT_PIXELS || pixels('letter-spacing') < -size / 3)
    return false;
  // Under a floating label, these hide the text that they show while they are empty.
  if (field.matches('select, [type=date]') && pixels('border-bottom-width') > 0)
    return colorOf(style.borderBottomColor)[3] > 0 || colorOf(style.color)[3] >= FAINTEST;
  const text = colorOf(style.webkitTextFillColor);
  const background = backgroundOf(stack);
  return (
    text[3] >= FAINTEST && (!background || contrast(text, colorOf(background)) >= LEAST_CONTRAST)
  );
}
