const POLL_MILLISECONDS = 500;

/** Calls back after each change of address within the page. */
export function onAddressChange(callback: () => void): void {
  let last = location.href;
  const check = (): void => {
    if (last === location.href) return;
    last = location.href;
    callback();
  };
  const { navigation } = globalThis as { navigation?: EventTarget };
  // Later, so that the page has finished with the change and the browser has heard of it.
  if (navigation) navigation.addEventListener('currententrychange', () => setTimeout(check));
  else setInterval(check, POLL_MILLISECONDS);
}
