/** Changes only what differs between what is on the page and what should be. */

export interface Made {
  /** What it was made from, as text. */
  from: string;
  host?: Element;
  undo: () => void;
}

export type Wanted = [place: Element, from: unknown, make: () => Omit<Made, 'from'>];

export function reconcile(made: Map<Element, Made>, wanted: Wanted[]): void {
  const stale = new Set(made.keys());
  for (const [place, source, make] of wanted) {
    const [old, from] = [made.get(place), JSON.stringify(source)];
    stale.delete(place);
    if (old?.from === from && old.host?.isConnected !== false) continue;
    old?.undo();
    made.set(place, { from, ...make() });
  }
  for (const place of stale) {
    made.get(place)?.undo();
    made.delete(place);
  }
}

/** A page that restores its results from saved HTML brings back empty copies of the hosts. */
export function removeCopies(attribute: string, own: (Element | undefined)[]): void {
  if (document.readyState === 'loading') return;
  for (const host of document.querySelectorAll(`[${attribute}]`))
    if (!own.includes(host)) host.remove();
}
