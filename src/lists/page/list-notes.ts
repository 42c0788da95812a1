/** Keeps the notes on a search page in step with its results and with the user's lists. */
import type { Destination, Note } from '../../core/list-row.ts';
import type { Engine } from '../../search/engine.ts';
import { isResultPage } from '../../search/engine-at.ts';
import { findResults } from '../../search/page/find.ts';
import { drawNotes, NOTES_ATTRIBUTE } from '../../search/page/notes.ts';
import { keyOf, type Result } from '../../search/page/result.ts';
import { watchPage } from '../../search/page/watch.ts';

/**
 * Finds the notes for each destination. It calls `deliver` once for the stored lists, as source '',
 * and then once for each service, so that a slow service holds up nothing else.
 */
export type LookUp = (
  destinations: Destination[],
  deliver: (source: string, notes: Note[][]) => void,
) => void;

export interface ListNotes {
  /** Asks again about every result, after the lists have changed. */
  refresh: () => void;
  /** Whether this should be a page of results and none can be found on it. */
  isUnrecognised: () => boolean;
}

export function showListNotes(engine: Engine, lookUp: LookUp): ListNotes {
  /** By destination, then by source. */
  const known = new Map<string, Map<string, Note[]>>();
  const drawn = new Map<Element, { host: Element; notes: string }>();
  let asked = new Set<string>();
  let results: Result[] = [];
  let woken = false;

  function findAll(): Result[] {
    if (!isResultPage(engine, location)) return [];
    return findResults(document, engine);
  }

  function draw(): void {
    if (engine.hydrates && document.readyState !== 'complete') return;
    const stale = new Map(drawn);
    for (const result of results) {
      const list = [...(known.get(keyOf(result))?.values() ?? [])].flat();
      if (list.length === 0) continue;
      const notes = JSON.stringify(list);
      const old = stale.get(result.anchor);
      stale.delete(result.anchor);
      if (old?.notes === notes && old.host.isConnected) continue;
      old?.host.remove();
      drawn.set(result.anchor, { host: drawNotes(result, engine, list), notes });
    }
    for (const [anchor, { host }] of stale) {
      host.remove();
      drawn.delete(anchor);
    }
  }

  /** A page that restores its results from saved HTML brings back empty copies of the hosts. */
  function removeCopies(): void {
    if (drawn.size === 0 && known.size === 0) return;
    const own = new Set([...drawn.values()].map(({ host }) => host));
    for (const host of document.querySelectorAll(`[${NOTES_ATTRIBUTE}]`)) {
      if (!own.has(host)) host.remove();
    }
  }

  function askAboutNew(): void {
    const round = asked;
    const fresh = results.filter((result) => !round.has(keyOf(result)) && round.add(keyOf(result)));
    // The first time it asks even about nothing, to wake a stopped worker while the page arrives.
    if (fresh.length === 0 && woken) return;
    woken = true;
    lookUp(
      fresh.map(({ url, domain, phone }) => ({ url, domain, phone })),
      (source, notes) => {
        if (round !== asked) return;
        fresh.map(keyOf).forEach((key, index) => {
          const sources = (source === '' ? undefined : known.get(key)) ?? new Map<string, Note[]>();
          known.set(key, sources.set(source, notes[index] ?? []));
        });
        draw();
      },
    );
  }

  function scan(): void {
    results = findAll().filter(({ domain, phone }) => domain || phone);
    askAboutNew();
    removeCopies();
    draw();
  }

  watchPage(scan, { whileParsing: true });
  if (engine.hydrates) addEventListener('load', scan);
  return {
    refresh() {
      asked = new Set();
      const shown = new Set(results.map(keyOf));
      for (const key of known.keys()) if (!shown.has(key)) known.delete(key);
      askAboutNew();
    },
    isUnrecognised: () =>
      document.readyState !== 'loading' &&
      isResultPage(engine, location) &&
      findAll().every(({ kind, domain }) => kind === 'organic' && !domain),
  };
}
