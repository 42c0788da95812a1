import { CardcaseError } from '../../core/errors.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { runJob } from '../../platform/worker/jobs.ts';
import { openFile } from '../../platform/worker/picked-file.ts';
import { addedHosts, idOf, type EngineSet, type EngineSource } from '../definitions.ts';
import { readEngineFile, searxngAt, type EngineFile } from '../format/read.ts';
import type { engineMessages } from '../messages.ts';
import { parseSet, withSets } from '../saved-engines.ts';
import { sourceOf } from './files.ts';
import { reconcile } from './reconcile.ts';
import { refreshSet } from './refresh.ts';
import type { SearchServices } from './services.ts';

function checkAgreed(added: string[], shown: string[]): void {
  if (added.every((host) => shown.includes(host))) return;
  throw new CardcaseError(
    'conflict',
    'The definitions have changed and now name other hosts. Look at them again.',
  );
}

export function engineHandlers(services: SearchServices): HandlersOf<typeof engineMessages> {
  const { engines, now } = services;

  /** The reply waits for the script, so that a page opened after it has its notes. */
  async function change(how: (sets: EngineSet[]) => EngineSet[]): Promise<void> {
    await engines.change(how);
    await reconcile(services);
  }

  const add = (source: EngineSource, file: EngineFile): Promise<void> =>
    change((sets) => withSets(sets, [{ ...file, source, on: true, updatedAt: now() }]));

  const edit = (id: string, how: (set: EngineSet) => EngineSet | []): Promise<void> =>
    change((sets) => sets.flatMap((set) => (idOf(set.source) === id ? how(set) : set)));

  return {
    'import.engines': ({ job, file, hosts }) =>
      runJob(job, async (running) => {
        const read = await readEngineFile(await openFile(services, file.url, running));
        checkAgreed(addedHosts(read.definitions), hosts);
        await add(sourceOf(file), read);
      }),
    'engines.list': engines.sets,
    async 'engines.addSearxng'({ address }) {
      const { host, ...file } = searxngAt(address);
      await add({ kind: 'searxng', host }, file);
    },
    'engines.switch': ({ set: id, on }) => edit(id, (set) => ({ ...set, on })),
    async 'engines.refresh'({ set: id }) {
      const found = (await engines.sets()).find(({ source }) => idOf(source) === id);
      if (found?.source.kind !== 'subscription') {
        throw new CardcaseError('not-found', 'That subscription is no longer here.');
      }
      await refreshSet(services, found.source.url);
    },
    'engines.acceptUpdate': ({ set: id, hosts }) =>
      edit(id, ({ waiting, ...set }) => {
        if (!waiting) return set;
        checkAgreed(addedHosts(waiting, set.definitions), hosts);
        return { ...set, definitions: waiting, updatedAt: now() };
      }),
    'engines.remove': ({ set: id }) => edit(id, () => []),
    'engines.putBack': ({ removed }) => change((sets) => withSets(sets, [parseSet(removed)])),
  };
}
