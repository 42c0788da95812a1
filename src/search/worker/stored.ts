import type { Collections } from '../../platform/stored.ts';
import { announce } from '../../platform/worker/announce.ts';
import { storedEngines } from '../saved-engines.ts';
import { reconcile } from './reconcile.ts';
import type { SearchServices } from './services.ts';

export function engineCollection(services: SearchServices): Collections['engines'] {
  return {
    ...storedEngines(services),
    restored() {
      announce('engines');
      return reconcile(services);
    },
  };
}
