/** Shows list notes on a search page. Only the notes for its results ever reach the page. */
import { engineAt } from '../annotate/engines/index.ts';
import type { Engine } from '../annotate/engines/engine.ts';
import { drawNotes } from '../annotate/notes.ts';
import { findResults, type Result } from '../annotate/results.ts';
import { watchPage } from '../annotate/watch.ts';
import type { Note } from '../core/list-row.ts';
import { onWorkerEvent } from '../messages/events.ts';
import { send } from '../messages/send.ts';

function keyOf({ url, domain }: Result): string {
  return url || domain;
}

function annotate(engine: Engine): void {
  /** By destination. An entry without notes has been asked about and not yet answered. */
  let known = new Map<string, Note[] | undefined>();
  const drawn = new Map<Element, { host: Element; notes: Note[] }>();

  async function lookUp(results: Result[]): Promise<void> {
    const asked = known;
    for (const result of results) asked.set(keyOf(result), undefined);
    const destinations = results.map(({ url, domain }) => ({ url, domain }));
    const answer = await send('notes.lookup', { destinations });
    if (!answer.ok) return;
    results.forEach((result, index) => asked.set(keyOf(result), answer.value[index]));
    scan();
  }

  function scan(): void {
    const onResultPage = engine.resultPath.test(location.pathname + location.search);
    const results = onResultPage ? findResults(document, engine) : [];
    const wanted = new Map(results.map((result) => [result.link, known.get(keyOf(result))]));
    for (const [link, { host, notes }] of drawn) {
      if (wanted.get(link) === notes && host.isConnected) continue;
      host.remove();
      drawn.delete(link);
    }
    for (const result of results) {
      const notes = wanted.get(result.link);
      if (!notes?.length || drawn.has(result.link)) continue;
      drawn.set(result.link, { host: drawNotes(result, engine, notes), notes });
    }
    const unknown = results.filter((result) => !known.has(keyOf(result)));
    if (unknown.length > 0) void lookUp(unknown);
  }

  function refresh(): void {
    known = new Map();
    scan();
  }

  watchPage(document, scan);
  onWorkerEvent((event) => {
    if (event.event === 'changed') refresh();
  });
  // A page in the back/forward cache hears no events.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) refresh();
  });
}

const engine = engineAt(location.hostname);
if (engine) annotate(engine);
