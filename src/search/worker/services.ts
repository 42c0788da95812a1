import type { Services } from '../../platform/worker/services.ts';
import type { Engine } from '../engine.ts';
import { builtInEngines } from '../engines/index.ts';

export interface SearchServices extends Services {
  engines: {
    /** The definitions in force, the user's first. The topic `engines` follows every change. */
    all: () => Promise<Engine[]>;
  };
}

export function withEngines<Base extends Services>(base: Base): Base & SearchServices {
  return { ...base, engines: { all: () => Promise.resolve(builtInEngines) } };
}
