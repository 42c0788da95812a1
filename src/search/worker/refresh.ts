import { toFailure } from '../../core/errors.ts';
import { idOf, refreshed, type EngineSet } from '../definitions.ts';
import { readEngineFile } from '../format/read.ts';
import type { SearchServices } from './services.ts';

/** If it fails, the old definitions stay and the set says why. */
export async function refreshSet(
  { engines, download, now }: SearchServices,
  url: string,
): Promise<void> {
  const change = await download(url)
    .then(readEngineFile)
    .then(
      ({ definitions }) =>
        (set: EngineSet) =>
          refreshed(set, definitions, now()),
      (error: unknown) => (set: EngineSet) => ({ ...set, problem: toFailure(error).message }),
    );
  await engines.change((sets) => sets.map((set) => (idOf(set.source) === url ? change(set) : set)));
}

export async function refreshAll(services: SearchServices): Promise<void> {
  for (const { on, source } of await services.engines.sets()) {
    if (on && source.kind === 'subscription') await refreshSet(services, source.url);
  }
}
