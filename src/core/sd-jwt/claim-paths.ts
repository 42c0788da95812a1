/** Claims path pointers: a string is a key, an integer an index, and null every element. */
import { isRecord } from '../records.ts';

export type Pointer = (string | number | null)[];
/** The place of one value. */
export type Path = (string | number)[];

export interface Found {
  path: Path;
  value: unknown;
}

function childrenOf({ path, value }: Found): Found[] {
  const entries = Array.isArray(value)
    ? [...value.entries()]
    : isRecord(value)
      ? Object.entries(value)
      : [];
  return entries.map(([key, child]: [string | number, unknown]) => ({
    path: [...path, key],
    value: child,
  }));
}

export function fits(pointer: Pointer, path: Path): boolean {
  return (
    pointer.length === path.length &&
    pointer.every(
      (part, index) => part === path[index] || (part === null && typeof path[index] === 'number'),
    )
  );
}

export function select(claims: unknown, pointer: Pointer): Found[] {
  return pointer.reduce<Found[]>(
    (found, part) => found.flatMap(childrenOf).filter(({ path }) => fits([part], path.slice(-1))),
    [{ path: [], value: claims }],
  );
}

/** Every value that has no parts. */
export function leavesOf(found: Found): Found[] {
  const children = childrenOf(found);
  return children.length > 0 ? children.flatMap(leavesOf) : [found];
}

/** Whether `outer` is `inner`, or holds it. */
export function holds(outer: Path, inner: Path): boolean {
  return outer.every((part, index) => part === inner[index]);
}
