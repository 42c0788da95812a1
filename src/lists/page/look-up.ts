/** Finds the notes for results: in the index where it can, and else by asking the worker. */
import { isListed } from '../../core/app-sites.ts';
import type { Destination, Note } from '../../core/list-row.ts';
import { send } from '../../platform/messages/send.ts';
import { needsExtras, type IndexedList, type Root } from '../index/layout.ts';
import { indexedRows, joinReads, probesFor, type Probe } from '../index/read.ts';
import { notesOf, rowsFor } from '../match.ts';
import { loadedExtras } from './extras/extras.ts';

/** One place that notes come from. Each answers by itself, so that a slow one holds up no other. */
export interface Source {
  /** Gives the notes for each destination. */
  ask: (destinations: Destination[]) => Promise<Note[][]>;
  /** Set if its answer takes a moment, but is quick enough for a result to wait unseen. */
  isWorthWaiting?: boolean;
  mayHide?: boolean;
}

/** Without `ids`, about all lists that are on. */
async function askWorker(
  destinations: Destination[],
  ids?: string[],
  damaged?: string,
): Promise<Note[][]> {
  const outcome = await send('notes.lookup', { destinations, ids, damaged });
  return outcome.ok ? outcome.value : [];
}

const probes = new WeakMap<Destination[], Probe[][]>();

/** Worked out once for all the lists. */
function probesOf(destinations: Destination[]): Probe[][] {
  const all = probes.get(destinations) ?? destinations.map(probesFor);
  probes.set(destinations, all);
  return all;
}

function serviceSource({ id }: IndexedList): Source {
  return {
    async ask(destinations) {
      const outcome = await send('notes.askService', { id, destinations });
      return outcome.ok ? outcome.value : [];
    },
  };
}

export async function sourcesAt(host: string, { lists, isChanging }: Root): Promise<Source[]> {
  const on = lists.filter(({ isOn, disabledSites }) => isOn && !isListed(disabledSites, host));
  // A page that was open before such a list came on does not have them yet.
  if (!loadedExtras() && (isChanging ?? on.some(needsExtras))) await send('notes.extras', {});
  const read = joinReads((keys) => chrome.storage.local.get(keys));

  function listSource(list: IndexedList): Source {
    const { id, parts } = list;
    if (!parts) return { ask: (destinations) => askWorker(destinations, [id]) };
    const rows = indexedRows(parts, read);
    // Fetched now, so that they are there when the first result is.
    rows.rules().catch(() => undefined);
    const find = async (destinations: Destination[]): Promise<Note[][]> => {
      const known = parts.isPlain && (await rows.knows(probesOf(destinations)));
      const notesAt = async (one: Destination): Promise<Note[]> =>
        notesOf(list, await rowsFor(rows, one, loadedExtras()));
      return Promise.all(
        destinations.map(async (one, at) => (!known || known[at] ? notesAt(one) : [])),
      );
    };
    return {
      isWorthWaiting: !parts.bucket || parts.hasRules,
      mayHide: needsExtras(list),
      ask: (destinations) =>
        find(destinations).catch(() => askWorker(destinations, [id], parts.generation)),
    };
  }

  const stored = on.filter(({ isService }) => !isService);
  return [
    ...(isChanging ? [{ ask: askWorker }] : stored.map(listSource)),
    ...on.filter(({ isService }) => isService).map(serviceSource),
  ];
}
