/** The engine definitions that the user has added, and what they come to. */
import { hasHost } from './engine-at.ts';
import type { Engine } from './engine.ts';
import { builtInEngines } from './engines/index.ts';
import { searxng } from './engines/searxng.ts';

/** An engine as it is written: whole, or as the fields that differ from the one that it `extends`. */
export interface Definition extends Partial<Engine> {
  extends?: string;
}

export type EngineSource =
  | { kind: 'file'; fileName: string }
  | { kind: 'subscription'; url: string }
  | { kind: 'searxng'; host: string };

/** The definitions that came from one source. */
export interface EngineSet {
  source: EngineSource;
  name: string;
  on: boolean;
  definitions: Definition[];
  updatedAt: number;
  /** A subscription's newer definitions, which add hosts and so wait for the user. */
  waiting?: Definition[];
  /** Why the last refresh failed. */
  problem?: string;
}

export const baseEngines: Engine[] = [...builtInEngines, searxng];

/** A source has one set, so it names it. */
export function idOf(source: EngineSource): string {
  if (source.kind === 'file') return `file ${source.fileName}`;
  return source.kind === 'searxng' ? `searxng ${source.host}` : source.url;
}

const BLANK: Engine = { name: '', hosts: [], pages: [], links: '', result: '' };

export function toEngine({ extends: base, ...own }: Definition): Engine {
  return { ...(baseEngines.find(({ name }) => name === base) ?? BLANK), ...own };
}

/** Of two that name a host the earlier counts, and sets are kept with the newest first. */
export function enginesInForce(sets: EngineSet[]): Engine[] {
  const own = sets.flatMap(({ on, definitions }) => (on ? definitions.map(toEngine) : []));
  return [...own, ...builtInEngines];
}

/** The hosts that could show the user's notes with these definitions, and could not without. */
export function addedHosts(definitions: Definition[], earlier: Definition[] = []): string[] {
  const known = [...builtInEngines, ...earlier.map(toEngine)];
  const hosts = new Set(definitions.flatMap((definition) => definition.hosts ?? []));
  return [...hosts].filter((host) => !known.some((engine) => hasHost(engine, host)));
}

/** The names of the built-in engines that these take the place of, on one host or more. */
export function overridden(definitions: Definition[]): string[] {
  const engines = definitions.map(toEngine);
  return builtInEngines
    .filter((builtIn) =>
      engines.some(
        (engine) =>
          engine.hosts.some((host) => hasHost(builtIn, host)) ||
          builtIn.hosts.some((host) => hasHost(engine, host)),
      ),
    )
    .map(({ name }) => name);
}

/** The set once its address has given `definitions`. */
export function refreshed(set: EngineSet, definitions: Definition[], now: number): EngineSet {
  const fetched = { ...set, problem: undefined, waiting: undefined };
  return addedHosts(definitions, set.definitions).length > 0
    ? { ...fetched, waiting: definitions }
    : { ...fetched, definitions, updatedAt: now };
}
