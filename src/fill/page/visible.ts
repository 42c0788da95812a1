/** Whether the user can see a field. A hidden one would take a value without their knowing. */
import { ancestorsOf, drawnTest } from './ancestry.ts';
import { colorOf } from './colors.ts';
import type { Found } from './describe.ts';
import { FAINTEST, isLegible } from './legible.ts';
import { standInsFor } from './stand-ins.ts';

const LONGEST_CAPTION = 80;

/** A few words that float over a field, with nothing behind them, do not cover it. */
function isFloatingCaption(over: Element, box: DOMRect): boolean {
  const { backgroundColor, backgroundImage, backdropFilter } = getComputedStyle(over);
  const { length } = over.textContent.trim();
  return (
    length > 0 &&
    length <= LONGEST_CAPTION &&
    over.getBoundingClientRect().height <= 2 * box.height &&
    colorOf(backgroundColor)[3] < FAINTEST &&
    backgroundImage === 'none' &&
    backdropFilter === 'none'
  );
}

/** Whether a click on it would reach it as the page is scrolled now, and its value could be read. */
function isInSight(element: Element, showsValue: boolean): boolean {
  const box = element.getBoundingClientRect();
  const root = element.getRootNode() as Document | ShadowRoot;
  const letsThrough = (over: Element): boolean => {
    const control = over.closest('label')?.control;
    return (
      element.contains(over) ||
      control === element ||
      isFloatingCaption(over, box) ||
      (!showsValue && over.matches('select, [type=radio]'))
    );
  };
  const behind = (x: number, y: number): Element[] | undefined => {
    const stack = root.elementsFromPoint(x, y);
    const place = stack.indexOf(element);
    return place >= 0 && stack.slice(0, place).every(letsThrough) ? stack.slice(place) : undefined;
  };
  return [0.5, 0.2, 0.8].some((share) => {
    const [x, y] = [box.left + box.width * share, box.top + box.height / 2];
    // Two corners of a small square, since a clip path can leave a single pixel.
    const stack = behind(x - 3, y - 3) && behind(x + 3, y + 3);
    return (
      stack &&
      (!showsValue || isLegible(element as HTMLElement, [...stack, ...ancestorsOf(element)]))
    );
  });
}

interface Sight {
  /** Scrolls to the element if need be. */
  isReachable: (element: Element, frames: Element[], showsValue: boolean) => boolean;
  /** `frames` are a frame and those around it, the outermost first. */
  areSeen: (frames: Element[]) => boolean;
}

/** The page is left scrolled as it was. */
function looking<Result>(look: (sight: Sight) => Result): Result {
  const positions = new Map<Element, ScrollToOptions>();
  const isReachable: Sight['isReachable'] = (element, frames, showsValue) => {
    if (isInSight(element, showsValue)) return true;
    for (const one of [element, ...frames].flatMap(ancestorsOf))
      if (!positions.has(one)) positions.set(one, { top: one.scrollTop, left: one.scrollLeft });
    element.scrollIntoView({ block: 'center', behavior: 'instant' });
    return isInSight(element, showsValue);
  };
  const framesSeen = new Map<Element, boolean>();
  const isFrameSeen = (frame: Element, depth: number, frames: Element[]): boolean => {
    const seen = framesSeen.get(frame) ?? isReachable(frame, frames.slice(0, depth), false);
    framesSeen.set(frame, seen);
    return seen;
  };
  const result = look({ isReachable, areSeen: (frames) => frames.every(isFrameSeen) });
  for (const [one, position] of positions) one.scrollTo({ ...position, behavior: 'instant' });
  return result;
}

/** Those that can be seen, at once or after scrolling. */
export function visibleAmong(all: Found[]): Found[] {
  const isDrawn = drawnTest();
  // All before any scrolling, which also moves containers that the user could not.
  const drawn = all
    .filter(({ frames }) => frames.every(isDrawn))
    .map((found) => ({ found, faces: [found.control, ...standInsFor(found)].filter(isDrawn) }));
  return looking(({ isReachable, areSeen }) =>
    drawn.filter(
      ({ found: { control, field, frames }, faces }) =>
        areSeen(frames) &&
        faces.some((face) => isReachable(face, frames, face === control && field.type !== 'radio')),
    ),
  ).map(({ found }) => found);
}

function framesAround(element: Element): Element[] {
  const frame = element.ownerDocument.defaultView?.frameElement;
  return frame ? [...framesAround(frame), frame] : [];
}

export function isFrameVisible(frame: Element): boolean {
  const frames = [...framesAround(frame), frame];
  return frames.every(drawnTest()) && looking(({ areSeen }) => areSeen(frames));
}
