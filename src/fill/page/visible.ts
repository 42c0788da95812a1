/** Whether the user can see a field. A hidden one would take a value without their knowing. */
import { FAINTEST, isLegible, strengthOf } from './legible.ts';

const SMALLEST_PIXELS = 8;

function* ancestorsOf(element: Element): Generator<Element> {
  for (
    let node: Node | null = element;
    node;
    node =
      (node as Partial<Element>).assignedSlot ??
      node.parentNode ??
      (node as Partial<ShadowRoot>).host ??
      null
  ) {
    if (node.nodeType === Node.ELEMENT_NODE) yield node as Element;
  }
}

/** Not cut off by a container that the user cannot scroll. */
function isShown(element: Element, box: DOMRect): boolean {
  let scrolls = false;
  for (const ancestor of ancestorsOf(element)) {
    const style = getComputedStyle(ancestor);
    scrolls ||=
      style.position === 'fixed' ||
      (/auto|scroll/.test(style.overflowY) && ancestor.scrollHeight > ancestor.clientHeight);
    if (ancestor === element || ancestor.matches('html, body') || style.overflow === 'visible')
      continue;
    const edge = ancestor.getBoundingClientRect();
    const width = Math.min(box.right, edge.right) - Math.max(box.left, edge.left);
    const height = scrolls
      ? edge.height
      : Math.min(box.bottom, edge.bottom) - Math.max(box.top, edge.top);
    if (Math.min(width, height) < SMALLEST_PIXELS) return false;
    if (style.position === 'fixed') break;
  }
  return true;
}

function isFaded(element: Element): boolean {
  const strengths = [...ancestorsOf(element)].map((one) => strengthOf(one, getComputedStyle(one)));
  return strengths.reduce((all, one) => all * one) < FAINTEST;
}

/** Scrolled into view, a click on it would reach it: it is not off the page, clipped, covered or illegible. */
function isReachable(element: Element): boolean {
  const positions = [...ancestorsOf(element)].map((one) => ({
    one,
    top: one.scrollTop,
    left: one.scrollLeft,
  }));
  const hits = (): boolean => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const root = element.getRootNode() as Document | ShadowRoot;
    return [0.2, 0.5, 0.8].some((share) => {
      const [x, y] = [left + width * share, top + height / 2];
      // Two corners of a small square, since a clip path can leave a single pixel.
      const isOpen = [-3, 3].every((offset) => {
        const hit = root.elementFromPoint(x + offset, y + offset);
        return hit === element || hit?.closest('label')?.control === element;
      });
      if (!isOpen || element.localName === 'iframe') return isOpen;
      const stack = root.elementsFromPoint(x, y);
      const behind = stack.slice(stack.indexOf(element) + 1);
      return isLegible(element as HTMLElement, [element, ...behind, ...ancestorsOf(element)]);
    });
  };
  if (hits()) return true;
  element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const reached = hits();
  for (const { one, top, left } of positions) one.scrollTo({ top, left, behavior: 'instant' });
  return reached;
}

export function isVisible(element: Element): boolean {
  const box = element.getBoundingClientRect();
  return (
    element.checkVisibility({ visibilityProperty: true }) &&
    Math.min(box.width, box.height) >= SMALLEST_PIXELS &&
    !isFaded(element) &&
    isShown(element, box) &&
    isReachable(element)
  );
}
