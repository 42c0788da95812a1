import type { AppFile, Pair } from './app-file.ts';

/** Each name with all of its values. */
export function valuesByName(pairs: Pair[]): Map<string, unknown[]> {
  const values = new Map<string, unknown[]>();
  for (const [name, value] of pairs) {
    const earlier = values.get(name);
    if (earlier) earlier.push(value);
    else values.set(name, [value]);
  }
  return values;
}

function isEmpty(value: unknown): boolean {
  return !value || (typeof value === 'object' && Object.keys(value).length === 0);
}

/** A file that stands alone: it holds its code, one line to a string, and not the code's address. */
export function writeAppFile({ manifest, code, context }: AppFile): string {
  const { serviceURL, eventHandlerURL, datasetUrls, sites, oauth, ...rest } = manifest;
  const params = [...valuesByName(code.params)].map(([name, values]): Pair => {
    const [only] = values;
    return [name, values.length === 1 && !Array.isArray(only) ? only : values];
  });
  const members = Object.entries({
    ...rest,
    sites,
    oauth: Object.fromEntries(oauth.map(({ name, ...provider }) => [name, provider])),
    params: Object.fromEntries(params),
    datasets: Object.fromEntries([...datasetUrls, ...code.datasets]),
    appJS: code.appJS.split('\n'),
    eventHandlerJS: code.eventHandlerJS ? code.eventHandlerJS.split('\n') : '',
    ...context,
    attributes: Object.fromEntries(context.attributes),
  }).filter(([name, value]) => name === 'sites' || !isEmpty(value));
  const file = Object.fromEntries(members);
  const indented = JSON.stringify(file, null, 2);
  // Indenting large data could take the file past the size that can be imported.
  return `${indented.length < 1_000_000 ? indented : JSON.stringify(file)}\n`;
}
