/** The engine's hold on a page: it describes fields and writes what it is told to. */
import type { FillPort, Snapshot, Write } from '../port.ts';
import { describeFields, type Found } from './describe.ts';
import { focusedIn, keepingFocus } from './focus.ts';
import { visibleAmong } from './visible.ts';
import { undoAll, writeOne, type Changes } from './write.ts';

function summaryOf(all: Found[]): string {
  return JSON.stringify(
    all.map(({ field, control }) => [
      field.key,
      field.value,
      field.locked,
      field.options,
      control.checkVisibility(),
    ]),
  );
}

/** One port serves one fill. Once that is undone it finds no changes, so nothing is filled again. */
export function openPort(document: Document): FillPort {
  const changes: Changes = new Map();
  let seen = new Map<number, Found>();
  let summary = '';
  let isUndone = false;

  function snapshotOf(all: Found[]): Snapshot {
    const visible = visibleAmong(all);
    const focused = focusedIn(document);
    const inFocus = visible.find(({ control, choices }) =>
      [control, ...choices].some((one) => one === focused),
    );
    seen = new Map(visible.map((found) => [found.field.key, found]));
    summary = summaryOf(all);
    return {
      fields: visible.map(({ field }) => field),
      focus: inFocus?.field.key,
    };
  }

  function lookAgain(): Snapshot | undefined {
    if (isUndone) return undefined;
    const all = describeFields(document);
    return summaryOf(all) === summary ? undefined : snapshotOf(all);
  }

  function write(writes: Write[]): number[] {
    const taken: number[] = [];
    keepingFocus(document, () => {
      for (const one of isUndone ? [] : writes) {
        const found = seen.get(one.key);
        if (found && writeOne(found, one, changes)) taken.push(one.key);
      }
    });
    return taken;
  }

  function undo(): Promise<void> {
    isUndone = true;
    keepingFocus(document, () => undoAll(changes));
    return Promise.resolve();
  }

  return {
    look: () => Promise.resolve(snapshotOf(describeFields(document))),
    lookAgain: () => Promise.resolve(lookAgain()),
    write: (writes) => Promise.resolve(write(writes)),
    undo,
  };
}
