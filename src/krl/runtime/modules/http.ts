/** `http:get` and its kin, as functions and as actions. */
import { toBase64 } from '../../../core/bytes.ts';
import { webUrl } from '../../../core/urls.ts';
import { modules, type ModuleOf } from '../../catalog.ts';
import type { Platform } from '../platform.ts';
import {
  isMap,
  isNull,
  toArray,
  toMap,
  toText,
  type KrlMap,
} from '../../../apps/libraries/values.ts';

const OPTIONS = ['params', 'headers', 'body', 'credentials', 'response_headers'];

export function formOf(values: unknown): string {
  const pairs = Object.entries(toMap(values)).flatMap(([name, value]) =>
    toArray(value).map((one) => [name, toText(one)]),
  );
  return new URLSearchParams(pairs).toString();
}

export function withQuery(address: string, query: string): string {
  if (!query) return address;
  return address + (/[?&]$/.test(address) ? '' : address.includes('?') ? '&' : '?') + query;
}

export async function request(
  { fetch, log }: Platform,
  method: string,
  address: unknown,
  { params, headers: given, body: content, credentials, response_headers }: KrlMap,
): Promise<KrlMap> {
  const url = webUrl(toText(address).trim());
  if (!url) throw new TypeError(`http:${method} needs an http or https address.`);
  const headers = new Headers(
    Object.entries(toMap(given)).map(([name, value]): [string, string] => [name, toText(value)]),
  );
  if (isMap(credentials)) {
    const pair = `${toText(credentials.username)}:${toText(credentials.password)}`;
    headers.set('authorization', `Basic ${toBase64(new TextEncoder().encode(pair))}`);
  }
  const sends = ['post', 'put', 'patch'].includes(method);
  const payload = content ?? params ?? {};
  const isForm = sends && isMap(payload) && !headers.get('content-type')?.includes('json');
  if (isForm && !headers.has('content-type')) {
    headers.set('content-type', 'application/x-www-form-urlencoded');
  }
  const response = await fetch(
    withQuery(url.href, sends && isNull(content) ? '' : formOf(params)),
    {
      method: method.toUpperCase(),
      headers,
      body: sends ? (isForm ? formOf(payload) : toText(payload)) : undefined,
    },
  );
  const { status, statusText } = response;
  // The host alone, since the rest of an address may hold a token.
  if (status >= 400) log(`${url.host} answered http:${method} with status ${status}.`);
  const text = await response.text();
  const wanted = toArray(response_headers).map(toText);
  return {
    ...Object.fromEntries(wanted.map((name) => [name, response.headers.get(name)])),
    content: text,
    content_type: response.headers.get('content-type'),
    content_length: text.length,
    status_code: status,
    status_line: `${status} ${statusText}`.trim(),
  };
}

/** After the address come parameters, headers and the reply's headers to keep, or one map of options. */
export function optionsIn([params, headers, response_headers]: unknown[]): KrlMap {
  const names = Object.keys(toMap(params));
  const isOptions = names.length > 0 && names.every((name) => OPTIONS.includes(name));
  return isOptions && isNull(headers) ? toMap(params) : { params, headers, response_headers };
}

export function httpModule(platform: Platform): ModuleOf<'http'> {
  const functions = modules.http.map((method) => [
    method,
    (address: unknown, ...rest: unknown[]) => request(platform, method, address, optionsIn(rest)),
  ]);
  return Object.fromEntries(functions) as ModuleOf<'http'>;
}
