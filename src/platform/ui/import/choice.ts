import { useState } from 'preact/hooks';
import type { FileRef } from '../../messages/files.ts';

/** For the latest file only. The file itself goes with the page, so these need not outlast it. */
let chosen = { url: '', values: new Map<string, unknown>() };

/** Like `useState`, but the choice stands when the preview is made again, as for another encoding. */
export function useChoice<Value>(
  { url }: FileRef,
  name: string,
  initial: Value,
): [Value, (value: Value) => void] {
  if (chosen.url !== url) chosen = { url, values: new Map() };
  const { values } = chosen;
  const [value, setValue] = useState(values.has(name) ? (values.get(name) as Value) : initial);
  function choose(next: Value): void {
    values.set(name, next);
    setValue(next);
  }
  return [value, choose];
}
