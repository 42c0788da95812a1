import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/**
 * A button that adds or removes a row would leave the keyboard nowhere. The function names the
 * `data-row` whose first field is to get the focus once the section is drawn again.
 */
export function useRowFocus(): [RefObject<HTMLFieldSetElement | null>, (row: string) => void] {
  const section = useRef<HTMLFieldSetElement>(null);
  const wanted = useRef<string | undefined>(undefined);
  useLayoutEffect(() => {
    if (wanted.current === undefined) return;
    const find = (selector: string): HTMLElement | null | undefined =>
      section.current?.querySelector<HTMLElement>(selector);
    (find(`[data-row="${wanted.current}"] input`) ?? find('input, button'))?.focus();
    wanted.current = undefined;
  });
  return [section, (row) => (wanted.current = row)];
}
