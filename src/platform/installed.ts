import { isPresent } from '../core/removal.ts';
import type { App } from '../apps/app.ts';

/** What the stores of lists and of script apps have in common. */
interface Store<Kind> {
  all: () => Promise<Kind[]>;
}

export function oldestFirst(a: App, b: App): number {
  return a.installedAt - b.installedAt;
}

export async function installedApps<Kind extends App>(store: Store<Kind>): Promise<Kind[]> {
  return (await store.all()).filter(isPresent).sort(oldestFirst);
}
