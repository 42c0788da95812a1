/** Which item each thing on this device is. */
import type { Own } from '../../platform/synced.ts';
import { mergedValue, PRESENT, STATE, type Item } from './item.ts';
import type { Registers } from './record.ts';
import { join } from './register.ts';

export interface Known {
  /** Both are of one kind, and by key. */
  items: ReadonlyMap<string, Item>;
  incoming: ReadonlyMap<string, Registers>;
  wasErased: (id: string) => boolean;
}

/**
 * Gives the things by their items' keys. Two devices that each have, say, "My notes" come to the
 * same key. One that was started after the last was deleted gets the next, and none of its rows.
 */
export function matchKeys<Kept>(
  owns: Own<Kept>[],
  { items, incoming, wasErased }: Known,
): Map<string, Own<Kept>> {
  const keysById = new Map([...items.values()].map(({ own, key }) => [own?.id, key]));
  const matched = new Map<string, Own<Kept>>();
  const unmatched: Own<Kept>[] = [];
  for (const own of owns) {
    const key = own.mayHaveTwins ? keysById.get(own.id) : own.key;
    if (key === undefined) unmatched.push(own);
    else matched.set(key, own);
  }

  function isFree(key: string): boolean {
    const item = items.get(key);
    const register = join(
      item?.cells.get(STATE)?.register ?? [],
      incoming.get(key)?.get(STATE) ?? [],
    );
    const state = mergedValue(undefined, STATE, register) ?? PRESENT;
    return !matched.has(key) && state === PRESENT && !(item?.own && wasErased(item.own.id));
  }

  for (const own of unmatched) {
    let key = own.isDeleted ? own.id : own.key;
    for (let turn = 2; !own.isDeleted && !isFree(key); turn++) key = `${own.key} ${turn}`;
    matched.set(key, own);
  }
  return matched;
}
