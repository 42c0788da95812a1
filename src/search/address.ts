/** The address patterns of engine definitions. Their only wildcard is `*`, so none can be slow. */

export type Address = Pick<URL, 'hostname' | 'pathname' | 'search'>;

/** Whether all of `text` fits `pattern`, in which `*` stands for any run of characters. */
export function fitsGlob(pattern: string, text: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return text === first;
  let from = first.length;
  for (const part of rest) {
    const found = text.indexOf(part, from);
    if (found < 0) return false;
    from = found + part.length;
  }
  return text.startsWith(first) && text.endsWith(last) && from <= text.length - last.length;
}

/** A pattern is `host/path?name=value&name=value`. All but the path may be left out. */
export function fitsAddress(pattern: string, { hostname, pathname, search }: Address): boolean {
  const [place = '', query] = pattern.split('?');
  const slash = place.indexOf('/');
  if (slash > 0 && !fitsGlob(place.slice(0, slash), hostname)) return false;
  if (!fitsGlob(place.slice(slash), pathname)) return false;
  if (!query) return true;
  const given = new URLSearchParams(search);
  return [...new URLSearchParams(query)].every(([name, value]) =>
    given.getAll(name).some((text) => fitsGlob(value, text)),
  );
}

/** The first pattern that fits decides, and one that begins with `!` says no. */
export function fitsPages(patterns: string[], address: Address): boolean {
  const first = patterns.find((pattern) => fitsAddress(pattern.replace('!', ''), address));
  return first !== undefined && !first.startsWith('!');
}
