/** Shows the lists on a search page. While the index is whole, nothing here wakes the worker. */
import { onWorkerEvent } from '../../platform/messages/events.ts';
import { isConnected, send } from '../../platform/messages/send.ts';
import { engineAt } from '../../search/engine-at.ts';
import { parseRoot, ROOT_KEY, type Root } from '../index/layout.ts';
import { showListNotes } from './list-notes.ts';
import { sourcesAt } from './look-up.ts';

async function readRoot(): Promise<Root | undefined> {
  const stored = await chrome.storage.local.get(ROOT_KEY).catch(() => undefined);
  const root = parseRoot(stored?.[ROOT_KEY]);
  if (root) return root;
  const outcome = await send('notes.root', {});
  return outcome.ok ? outcome.value : undefined;
}

export function startListNotes(): void {
  const notes = showListNotes();
  let latest = 0;

  async function refresh(): Promise<void> {
    const turn = ++latest;
    const root = isConnected() ? await readRoot() : undefined;
    if (!root) return;
    const engine = engineAt(root.engines, location.hostname);
    const sources = engine ? await sourcesAt(location.hostname, root) : [];
    if (turn === latest) notes.use(engine, sources);
  }

  void refresh().then(() =>
    // Only now: no event matters before the first answer, and listening sooner delays the page.
    onWorkerEvent(({ event }) => {
      if (event === 'changed') void refresh();
      return event === 'layout.isUnrecognised' && notes.isUnrecognised();
    }),
  );
  // A page in the back/forward cache hears no events.
  addEventListener('pageshow', ({ persisted }) => persisted && void refresh());
}
