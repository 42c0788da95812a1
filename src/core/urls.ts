/** The address if it is an http or https URL. */
export function webUrl(text: string | null | undefined, base?: string): URL | undefined {
  if (!text) return undefined;
  try {
    const url = new URL(text, base);
    return url.protocol === 'https:' || url.protocol === 'http:' ? url : undefined;
  } catch {
    return undefined;
  }
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost\.?)$/.test(hostname);
}

/** The Kynetx service is gone, and whoever has its domain now must not hear from old apps. */
export function isKynetx({ hostname }: URL): boolean {
  return /(^|\.)kobj\.net\.?$/.test(hostname);
}

/** Whether traffic to this address is safe from the network: https, or loopback. */
export function isSecure(url: URL): boolean {
  return url.protocol === 'https:' || isLoopback(url);
}

/** The path and query of `address`, on the origin of `base`. */
export function onOriginOf(base: string, address: string): string {
  const { pathname, search } = new URL(address);
  return new URL(base).origin + pathname + search;
}
