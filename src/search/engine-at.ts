/** Which engine a page belongs to. It imports no definition, so that a page's script stays small. */
import { fitsPages, type Address } from './address.ts';
import type { Engine } from './engine.ts';

export function hasHost({ hosts }: Pick<Engine, 'hosts'>, host: string): boolean {
  return hosts.some((own) => own === host || (own.startsWith('*') && host.endsWith(own.slice(1))));
}

/** The first that names the host, so the user's definitions go before the built-in ones. */
export function engineAt(engines: readonly Engine[], host: string): Engine | undefined {
  return engines.find((engine) => hasHost(engine, host));
}

export function isResultPage({ pages, cards = [] }: Engine, address: Address): boolean {
  return [pages, ...cards.map((card) => card.pages ?? [])].some((own) => fitsPages(own, address));
}
