import type { App } from '../apps/app.ts';
import { CardcaseError } from '../core/errors.ts';
import { isPresent } from '../core/removal.ts';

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

export function notInstalled(): never {
  throw new CardcaseError('not-found', 'That app is no longer installed.');
}
