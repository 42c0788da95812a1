import { createQueue } from '../core/queue.ts';
import type { SettingsStore } from '../platform/settings.ts';
import type { EngineSet } from './definitions.ts';
import type { Engine } from './engine.ts';

export interface EngineStore {
  /** The definitions in force, the user's first. The topic `engines` follows every change. */
  all: () => Promise<Engine[]>;
  sets: () => Promise<EngineSet[]>;
  change: (change: (sets: EngineSet[]) => EngineSet[]) => Promise<void>;
}

export function openEngines(settings: SettingsStore, onChange?: () => void): EngineStore {
  const inTurn = createQueue();
  // Only this store and a restore write them, and both check them first.
  const sets = (): Promise<EngineSet[]> => settings.get('engines') as Promise<EngineSet[]>;
  return {
    sets,
    all: async () => (await import('./definitions.ts')).enginesInForce(await sets()),
    change: (change) =>
      inTurn(async () => {
        await settings.set('engines', change(await sets()));
        onChange?.();
      }),
  };
}
