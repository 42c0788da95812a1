/** Datasets and datasources. */
import type { DataDeclaration } from '../../ast.ts';
import type { Platform } from '../platform.ts';
import { isMap, toText, valueAt } from '../../../apps/libraries/values.ts';
import { formOf, withQuery } from './http.ts';

function valueOf(
  platform: Platform,
  { type, name, format }: DataDeclaration,
  text: string,
): unknown {
  const malformed = (): never => {
    throw new TypeError(`The ${type} “${name}” is not well-formed ${format}.`);
  };
  if (format === 'XML' || format === 'RSS') {
    const xml2json = valueAt(platform.library('this2that'), 'xml2json');
    return (xml2json as (...args: unknown[]) => unknown)(text, { decode: true }) ?? malformed();
  }
  if (format !== 'JSON') return text;
  try {
    // Some services answer in JSONP.
    return JSON.parse(text.replace(/^\s*[\w$.]+\(([^]*)\)[\s;]*$/, '$1'));
  } catch {
    return /^\s*[[{]/.test(text) ? malformed() : text;
  }
}

/** Puts them in `platform.data`. One that cannot be had is null, and the log says why. */
export async function loadDatasets(platform: Platform, all: DataDeclaration[]): Promise<void> {
  const datasets = all.filter(({ type }) => type === 'dataset');
  const loaded = await platform.loadDatasets(datasets);
  for (const [name, value] of loaded) {
    const dataset = datasets.find((one) => one.name === name);
    try {
      const isText = dataset && typeof value === 'string';
      platform.data[name] = isText ? valueOf(platform, dataset, value) : value;
    } catch (error) {
      platform.data[name] = null;
      platform.report((error as Error).message);
    }
  }
}

/** A map is added to the address as a query, and text as it is. */
export async function askDatasource(
  platform: Platform,
  source: DataDeclaration,
  args: unknown[],
): Promise<unknown> {
  const url = args.reduce((address: string, arg) => {
    const text = toText(arg);
    const isQuery = isMap(arg) || (/^[\w.-]+=/.test(text) && !address.endsWith('='));
    return isQuery ? withQuery(address, isMap(arg) ? formOf(arg) : text) : address + text;
  }, source.address.trim());
  return valueOf(platform, source, await platform.loadText(url, source.seconds));
}
