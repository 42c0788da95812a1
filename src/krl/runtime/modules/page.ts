import type { ModuleOf } from '../../catalog.ts';
import type { Markup } from '../markup.ts';
import type { Platform } from '../platform.ts';
import { toText, valueAt } from '../../../apps/libraries/values.ts';

function partsOf(url: URL): Record<string, string> {
  const labels = url.hostname.split('.');
  const isAddress = /^[\d.]+$/.test(url.hostname);
  // Without the list of public suffixes, `co.uk` and its kind are known by their shape.
  const kept = /\.(com?|org|net|ac|gov|edu)\.[a-z]{2}$/.test(url.hostname) ? 3 : 2;
  return {
    protocol: url.protocol.slice(0, -1),
    hostname: url.hostname,
    domain: isAddress ? url.hostname : labels.slice(-kept).join('.'),
    tld: labels.at(-1) ?? '',
    port: url.port || (url.protocol === 'https:' ? '443' : '80'),
    path: url.pathname,
    query: url.search.slice(1),
    fragment: url.hash.slice(1),
  };
}

export function pageModule({ page, rid, parameter }: Platform, markup: Markup): ModuleOf<'page'> {
  function param(name: unknown): unknown {
    const text = toText(name);
    return markup.fromOutside(parameter(text) ?? page?.url().searchParams.get(text));
  }
  return {
    param,
    var: param,
    env(name) {
      const [caller, frag] = [page?.url().href, page?.url().hash.slice(1)];
      const known = { caller, frag, url: caller, referer: page?.referer(), title: page?.title() };
      return markup.fromOutside(valueAt({ ...known, rid }, name) ?? parameter(toText(name)));
    },
    url: (part) =>
      markup.fromOutside(page && (part ? valueAt(partsOf(page.url()), part) : page.url().href)),
  };
}

export function uriModule(markup: Markup): ModuleOf<'uri'> {
  return {
    escape: (text) =>
      encodeURIComponent(toText(text)).replace(
        /[!'()*]/g,
        (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
      ),
    // Unlike `decodeURIComponent`, this takes a stray `%`. What it gives was in an address.
    unescape: (text) =>
      markup.fromOutside(
        new URLSearchParams(`a=${toText(text).replace(/[&+]/g, encodeURIComponent)}`).get('a'),
      ),
  };
}
