/** Keeps a search page in step with its results and with the user's lists. */
import type { Note } from '../../core/list-row.ts';
import { isResultPage } from '../../search/engine-at.ts';
import type { Engine } from '../../search/engine.ts';
import { findResults } from '../../search/page/find.ts';
import { keyOf, type Result } from '../../search/page/result.ts';
import { watchPage } from '../../search/page/watch.ts';
import { keepControls } from './controls.ts';
import { createDrawing } from './drawing.ts';
import type { Source } from './look-up.ts';
import { unfinishedResult, veil } from './veil.ts';

export interface ListNotes {
  /** Starts again from these. What is drawn stays until they have answered. */
  use: (engine: Engine | undefined, sources: Source[]) => void;
  /** Whether this should be a page of results and none can be found on it. */
  isUnrecognised: () => boolean;
}

export function showListNotes(): ListNotes {
  const draw = createDrawing();
  const placeControls = keepControls();
  let engine: Engine | undefined;
  let sources: Source[] = [];
  /** By destination, each source's notes. */
  let known = new Map<string, Note[][]>();
  let before = known;
  let results: Result[] = [];
  let seen = new WeakSet<Element>();
  let isWatching = false;
  let isInUse = false;
  let isDue = false;
  let unveilLast: (() => void) | undefined;

  const findAll = (): Result[] =>
    engine && isResultPage(engine, location) ? findResults(document, engine) : [];
  // A rule may ask about the title.
  const keyFor = (result: Result): string => keyOf(result) + result.title;
  const mayChangePage = (): boolean => !engine?.hydrates || document.readyState === 'complete';

  function notesFor(result: Result): Note[] {
    const key = keyFor(result);
    const answers = known.get(key);
    const hasAnswers = answers?.some(Boolean) ?? false;
    return ((hasAnswers || sources.length === 0 ? answers : before.get(key)) ?? []).flat();
  }

  /** Once for all the answers that come together. */
  function drawSoon(): void {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      const all = results.map((result): [Result, Note[]] => [result, notesFor(result)]);
      if (engine)
        draw(
          engine,
          all.filter(([, notes]) => notes.length > 0),
          mayChangePage(),
        );
    });
  }

  function askAbout(fresh: Result[], unseen: Result[]): void {
    const destinations = fresh.map(({ url, domain, phone, title }) => ({
      url,
      domain,
      phone,
      title,
    }));
    const answers = fresh.map((result) => known.get(keyFor(result)) ?? []);
    const waited = sources.flatMap((source, at) => {
      const answered = source.ask(destinations).then((notes) => {
        answers.forEach((answer, index) => (answer[at] = notes[index] ?? []));
        drawSoon();
      });
      return source.isWorthWaiting ? answered : [];
    });
    if (waited.length > 0) void Promise.all(waited).then(veil(unseen.map(({ frame }) => frame)));
  }

  function scan(): void {
    results = findAll().filter(({ domain, phone }) => domain || phone);
    const fresh = results.filter(
      (result) => !known.has(keyFor(result)) && known.set(keyFor(result), []),
    );
    if (fresh.length > 0)
      askAbout(
        fresh,
        fresh.filter(({ anchor }) => !seen.has(anchor)),
      );
    seen = new WeakSet(results.map(({ anchor }) => anchor));
    unveilLast?.();
    if (engine && sources.some(({ mayHide }) => mayHide))
      unveilLast = veil(unfinishedResult(engine, results));
    if (isInUse && mayChangePage()) placeControls(results);
    drawSoon();
  }

  function watch(): void {
    if (isWatching) {
      scan();
      return;
    }
    isWatching = true;
    watchPage(scan, { beforePaint: true });
    if (engine?.hydrates) addEventListener('load', scan);
  }

  /** The controls wait for the user, so that with no list on, nothing happens while the page loads. */
  function beginUse(): void {
    if (isInUse) return;
    isInUse = true;
    watch();
  }

  for (const type of ['pointermove', 'pointerdown', 'keydown', 'focusin'])
    addEventListener(
      type,
      (event) => (type !== 'focusin' || event.target instanceof HTMLAnchorElement) && beginUse(),
      true,
    );

  return {
    use(...given) {
      [engine, sources] = given;
      [before, known] = [known, new Map<string, Note[][]>()];
      if (sources.length > 0 || isWatching) watch();
    },
    isUnrecognised: () =>
      document.readyState !== 'loading' &&
      engine !== undefined &&
      isResultPage(engine, location) &&
      findAll().every(({ kind, domain }) => kind !== 'local' && !domain),
  };
}
