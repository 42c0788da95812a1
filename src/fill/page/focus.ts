/** The element that has the focus, inside open shadow roots and same-origin frames too. */
export function focusedIn(root: Document | ShadowRoot): HTMLElement | undefined {
  const active = root.activeElement as (HTMLElement & Partial<HTMLIFrameElement>) | null;
  const inner = active?.shadowRoot ?? active?.contentDocument;
  return (inner && focusedIn(inner)) ?? active ?? undefined;
}

/** Some sites move on to the next box when one is full. */
export function keepingFocus(document: Document, work: () => void): void {
  const before = focusedIn(document);
  work();
  const after = focusedIn(document);
  if (after === before) return;
  after?.blur();
  before?.focus({ preventScroll: true });
}
