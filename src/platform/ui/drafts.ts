/** Keeps what is typed into a form until it is saved or cancelled. Never give it a password. */
import { useLayoutEffect, useMemo, useReducer } from 'preact/hooks';
import { onWorkerEvent } from '../messages/events.ts';
import { send } from '../messages/send.ts';
import type { DraftPage, StoredDraft } from '../messages/slips.ts';

const page = (/(popup|selector)\.html$/.exec(location.pathname)?.[1] ?? 'manager') as DraftPage;

const drafts = new Map<string, StoredDraft>();
/** Changes that the worker has not yet taken, as when the vault locked first. */
const unsent = new Set<StoredDraft>();
const watchers = new Set<() => void>();
let started = false;
/** As last heard. Absent until the drafts have come. */
let wasLocked: boolean | undefined;

function changed(): void {
  for (const watcher of watchers) watcher();
}

async function store(draft: StoredDraft): Promise<void> {
  unsent.add(draft);
  if ((await send('drafts.set', { page, draft })).ok) unsent.delete(draft);
}

async function load(): Promise<void> {
  const outcome = await send('drafts.list', { page });
  const { drafts: stored, locked } = outcome.ok ? outcome.value : { drafts: [], locked: true };
  if (locked === wasLocked) return;
  wasLocked = locked;
  for (const draft of drafts.values()) {
    if (locked && draft.keep === 'sealed' && !unsent.has(draft)) drafts.delete(draft.key);
  }
  for (const draft of stored) if (!drafts.has(draft.key)) drafts.set(draft.key, draft);
  if (!locked) for (const draft of [...unsent]) void store(draft);
  changed();
}

/** Sent at once: a popup gets no time to finish anything when it closes. */
function put(draft: StoredDraft): void {
  const earlier = drafts.get(draft.key);
  if (earlier) unsent.delete(earlier);
  drafts.set(draft.key, draft);
  void store(draft);
  changed();
}

/** The keys of this page's drafts, once they have come. */
export function useDraftKeys(): string[] | undefined {
  const [, redraw] = useReducer((turn: number) => turn + 1, 0);
  useLayoutEffect(() => {
    const watcher = (): void => redraw(undefined);
    watchers.add(watcher);
    if (!started) {
      started = true;
      void load();
      onWorkerEvent((event) => {
        if (event.event === 'changed' && event.topic === 'vault') void load();
      });
    }
    return () => watchers.delete(watcher);
  }, []);
  if (wasLocked === undefined) return undefined;
  return [...drafts.values()].filter(({ json }) => json !== undefined).map(({ key }) => key);
}

export interface Draft<Value> {
  /** The draft, or without one what the form starts with. */
  value: Value;
  exists: boolean;
  change: (fields: Partial<Value> | ((old: Value) => Partial<Value>)) => void;
  end: () => void;
}

/** `key` names the form, with the id of what it edits, so that the draft is erased with that. */
export function useDraft<Value extends object>(
  key: string,
  initial: Value,
  keep: StoredDraft['keep'] = 'sealed',
): Draft<Value> {
  useDraftKeys();
  const read = (): Value | undefined => {
    const text = drafts.get(key)?.json;
    return text === undefined ? undefined : (JSON.parse(text) as Value);
  };
  const kept = useMemo(read, [drafts.get(key)]);
  return {
    value: kept ?? initial,
    exists: kept !== undefined,
    change(fields) {
      const old = read() ?? initial;
      const value = { ...old, ...(typeof fields === 'function' ? fields(old) : fields) };
      put({ key, keep, json: JSON.stringify(value) });
    },
    end() {
      if (drafts.get(key)?.json !== undefined) put({ key, keep });
    },
  };
}
