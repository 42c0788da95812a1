import type { Engine } from '../engine.ts';
import type { Result } from './result.ts';

/** Never inside a title link: Google mirrors what is in there, so notes would be upside down. */
export function placeNotes(
  host: HTMLElement,
  { kind, anchor, element }: Result,
  engine: Engine,
): void {
  const header = kind === 'organic' && engine.header ? anchor.closest(engine.header) : null;
  const body =
    kind === 'local' && engine.local?.body ? element.querySelector(engine.local.body) : null;
  if (header && header !== element && element.contains(header)) header.after(host);
  else (body ?? element).append(host);
}
