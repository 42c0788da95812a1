/** Whether the user can see a field. A hidden one would take a value without their knowing. */

const SMALLEST_PIXELS = 8;
const FAINTEST = 0.3;

function* ancestorsOf(element: Element): Generator<Element> {
  for (
    let node: Node | null = element;
    node;
    node = node.parentNode ?? (node as Partial<ShadowRoot>).host ?? null
  ) {
    if (node.nodeType === Node.ELEMENT_NODE) yield node as Element;
  }
}

/** Not faded out, and not cut off by a container that the user cannot scroll. */
function isShown(element: Element, box: DOMRect): boolean {
  let opacity = 1;
  let scrolls = false;
  for (const ancestor of ancestorsOf(element)) {
    const style = getComputedStyle(ancestor);
    opacity *= Number(style.opacity) * Number(/opacity\(([\d.]+)\)/.exec(style.filter)?.[1] ?? 1);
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
  return opacity >= FAINTEST;
}

/** Scrolled into view, a click on it would reach it: it is not off the page, clipped or covered. */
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
      const hit = root.elementFromPoint(left + width * share, top + height / 2);
      return hit === element || hit?.closest('label')?.control === element;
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
    isShown(element, box) &&
    isReachable(element)
  );
}
