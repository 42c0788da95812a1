/** Changes to entity and app variables. The worker applies them too, so that two tabs lose no count. */
import { toArray, toNumber, valueAt, withValueAt } from '../../apps/libraries/values.ts';

export interface Change {
  kind: 'set' | 'clear' | 'count' | 'mark' | 'forget';
  name: string;
  path: string[];
  /** What to set, add, mark or forget. */
  value?: unknown;
  /** Where a counter that is not set starts. */
  from?: number;
}

/** A place on a trail: what was marked, and when, in seconds. */
export type Mark = [value: unknown, time: number];

const TRAIL_LENGTH = 100;

function changed(old: unknown, { kind, value, from }: Change): unknown {
  switch (kind) {
    case 'set':
      return value ?? null;
    case 'clear':
      return undefined;
    case 'count':
      return old === null && from !== undefined ? from : toNumber(old) + toNumber(value);
    case 'mark':
      return [...toArray(old), value].slice(-TRAIL_LENGTH);
    case 'forget':
      return toArray(old).filter((mark) => JSON.stringify(mark) !== JSON.stringify(value));
  }
}

export function applyChange(variables: Map<string, unknown>, change: Change): void {
  const { name, path } = change;
  const whole = variables.get(name) ?? null;
  const value = withValueAt(whole, path, changed(valueAt(whole, path), change));
  if (value === undefined) variables.delete(name);
  else variables.set(name, value);
}
