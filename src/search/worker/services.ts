import { announce } from '../../platform/worker/announce.ts';
import type { Services } from '../../platform/worker/services.ts';
import { openEngines, type EngineStore } from '../store.ts';

export interface SearchServices extends Services {
  engines: EngineStore;
}

export function withEngines<Base extends Services>(base: Base): Base & SearchServices {
  return { ...base, engines: openEngines(base.settings, () => announce('engines')) };
}
