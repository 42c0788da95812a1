/** What a field's ancestors do to it: fade it, or cut it off. */
import { FAINTEST, strengthOf } from './legible.ts';
import { isElement } from './outline.ts';

export const SMALLEST_PIXELS = 8;

/** The element first, then what it is drawn in, up to the root of its document. */
export function ancestorsOf(element: Element): Element[] {
  const all: Element[] = [];
  for (let node: Node | null | undefined = element; node;) {
    if (isElement(node)) all.push(node);
    node =
      (node as Partial<Element>).assignedSlot ??
      node.parentNode ??
      (node as Partial<ShadowRoot>).host;
  }
  return all;
}

interface Look {
  strength: number;
  position: string;
  /** Whether even a fixed box inside it is placed and clipped by it. */
  holdsFixed: boolean;
  scrolls: boolean;
  /** Its box, if it cuts off what overflows. */
  edge: DOMRect | undefined;
}

function lookOf(element: Element): Look {
  const style = getComputedStyle(element);
  const clips =
    style.overflow !== 'visible' && style.display !== 'contents' && !element.matches('html, body');
  return {
    strength: strengthOf(element, style),
    position: style.position,
    holdsFixed:
      style.transform !== 'none' ||
      style.filter !== 'none' ||
      /paint|layout|strict|content/.test(style.contain),
    scrolls: /auto|scroll/.test(style.overflowY) && element.scrollHeight > element.clientHeight,
    edge: clips ? element.getBoundingClientRect() : undefined,
  };
}

/** A box that is taken out of the flow is not clipped by the ancestors that it has left. */
function isHeldBy(position: string, ancestor: Look): boolean {
  if (position === 'fixed') return ancestor.holdsFixed;
  return position !== 'absolute' || ancestor.holdsFixed || ancestor.position !== 'static';
}

function isCutOff(box: DOMRect, [own, ...ancestors]: Look[]): boolean {
  let position = own?.position ?? 'static';
  let scrolls = false;
  for (const ancestor of ancestors) {
    if (!isHeldBy(position, ancestor)) continue;
    const { edge } = ancestor;
    position = ancestor.position;
    scrolls ||= ancestor.scrolls;
    if (!edge) continue;
    const width = Math.min(box.right, edge.right) - Math.max(box.left, edge.left);
    const height = scrolls
      ? edge.height
      : Math.min(box.bottom, edge.bottom) - Math.max(box.top, edge.top);
    if (Math.min(width, height) < SMALLEST_PIXELS) return true;
  }
  return false;
}

/**
 * A test of whether an element is drawn, large enough, not faded out, and not cut off by a container
 * that the user cannot scroll. It looks at each ancestor once, so it serves for one moment only.
 */
export function drawnTest(): (element: Element) => boolean {
  const known = new Map<Element, Look>();
  const look = (element: Element): Look => {
    const found = known.get(element) ?? lookOf(element);
    known.set(element, found);
    return found;
  };
  return (element) => {
    if (!element.checkVisibility({ visibilityProperty: true })) return false;
    const box = element.getBoundingClientRect();
    if (Math.min(box.width, box.height) < SMALLEST_PIXELS) return false;
    const looks = ancestorsOf(element).map(look);
    return looks.reduce((all, one) => all * one.strength, 1) >= FAINTEST && !isCutOff(box, looks);
  };
}
