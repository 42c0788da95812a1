/** Listens before the page's own listeners do. One name for it keeps the script on every page small. */
export function listen<Heard extends Event>(
  type: string,
  listener: (event: Heard) => unknown,
  target: EventTarget = window,
): void {
  target.addEventListener(type, listener as EventListener, true);
}
