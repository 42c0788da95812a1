import { isPastUndo, isPresent } from '../core/removal.ts';
import type { App } from './app.ts';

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

export async function eraseRemovedApps(
  store: Store<App> & { erase: (id: string) => Promise<void> },
  now: number,
): Promise<void> {
  for (const app of await store.all()) {
    if (isPastUndo(app, now)) await store.erase(app.id);
  }
}
