/** A definition's selectors. One that the browser refuses matches nothing, and costs nothing else. */

function attempt<Found>(
  selector: string | undefined,
  find: (selector: string) => Found,
): Found | undefined {
  try {
    return selector ? find(selector) : undefined;
  } catch {
    return undefined;
  }
}

export function allIn(root: ParentNode, selector?: string): Element[] {
  return [...(attempt(selector, (one) => root.querySelectorAll(one)) ?? [])];
}

export function around(element: Element, selector?: string): Element | null | undefined {
  return attempt(selector, (one) => element.closest(one));
}

export function fits(element: Element, selector?: string): boolean | undefined {
  return attempt(selector, (one) => element.matches(one));
}

/** Whether the parser has moved past the element. What scripts add to the body itself is no sign. */
export function isWhole(element: Element): boolean {
  if (document.readyState !== 'loading') return true;
  const parent = element.parentElement;
  return !!parent && parent !== document.body && (!!element.nextSibling || isWhole(parent));
}
