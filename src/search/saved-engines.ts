/** The user's engine definitions in a backup. Of two from one source, the newer stays. */
import { CardcaseError } from '../core/errors.ts';
import { checkCount, limits } from '../core/limits.ts';
import { addressSchema, timeSchema } from '../core/schemas.ts';
import type { SettingsStore } from '../platform/settings.ts';
import { parseSaved, type Collections, type Effect } from '../platform/stored.ts';
import { addedHosts, idOf, overridden, type EngineSet } from './definitions.ts';
import { parseEngineFile } from './format/read.ts';
import type { EngineStore } from './store.ts';
import * as v from 'valibot';

export interface EngineChange {
  name: string;
  effect: Effect;
  hosts: string[];
  overrides: string[];
}

declare module '../platform/stored.ts' {
  interface StoredChanges {
    engines: EngineChange[];
  }
}

const setSchema = v.object({
  source: v.variant('kind', [
    v.object({ kind: v.literal('file'), fileName: v.string() }),
    v.object({ kind: v.literal('subscription'), url: addressSchema }),
    v.object({ kind: v.literal('searxng'), host: v.string() }),
  ]),
  name: v.string(),
  on: v.boolean(),
  definitions: v.unknown(),
  updatedAt: timeSchema,
});

/** It leaves out an update that waits, which the next refresh brings again. */
export function parseSet(value: unknown): EngineSet {
  const set = parseSaved(setSchema, value);
  try {
    return {
      ...set,
      ...parseEngineFile({ cardcaseEngines: 1, name: set.name, engines: set.definitions }),
    };
  } catch (cause) {
    if (!(cause instanceof CardcaseError)) throw cause;
    throw new CardcaseError('damaged', `This file is damaged. ${cause.message}`, { cause });
  }
}

/** Puts `arriving` first, in place of any from the same sources. */
export function withSets(sets: EngineSet[], arriving: EngineSet[]): EngineSet[] {
  const byId = new Map(arriving.map((set) => [idOf(set.source), set]));
  const all = [...byId.values(), ...sets.filter(({ source }) => !byId.has(idOf(source)))];
  checkCount('Cardcase', all.length, limits.engineSets, 'added search engine');
  return all;
}

const schema = v.object({ engines: v.optional(v.array(v.unknown()), []) });

export function storedEngines({
  engines,
  settings,
}: {
  engines: EngineStore;
  settings: SettingsStore;
}): Collections['engines'] {
  return {
    member: 'engines',
    label: 'search engines',
    save: async () => ({ value: await engines.sets() }),
    read(index) {
      const saved = parseSaved(schema, index).engines.map(parseSet);
      return {
        needsReview:
          saved.length > 0 ? 'This backup holds search engines. Preview it first.' : undefined,
        async plan() {
          const own = await engines.sets();
          const planned = saved.map((set): { set: EngineSet; effect: Effect } => {
            const here = own.find(({ source }) => idOf(source) === idOf(set.source));
            if (!here) return { set, effect: 'new' };
            if (here.updatedAt >= set.updatedAt) return { set: here, effect: 'kept' };
            return { set: { ...set, on: here.on }, effect: 'updated' };
          });
          const arriving = planned.flatMap(({ set, effect }) => (effect === 'kept' ? [] : set));
          return {
            changes: planned.map(({ set: { name, definitions }, effect }) => ({
              name,
              effect,
              hosts: addedHosts(definitions),
              overrides: overridden(definitions),
            })),
            writes: arriving.length > 0 ? [settings.write('engines', withSets(own, arriving))] : [],
          };
        },
      };
    },
  };
}
