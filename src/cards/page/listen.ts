/** Listens before the page's own listeners do. One name for it keeps the script on every page small. */
export function listen(
  type: string,
  listener: (event: Event) => unknown,
  target: EventTarget = window,
): void {
  target.addEventListener(type, listener, true);
}
