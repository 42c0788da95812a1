/** `annotate_search_results` and `annotate_local_search_results`, as Kynetx defined them. */
import { engineAt } from '../../../search/engine-at.ts';
import { builtInEngines } from '../../../search/engines/index.ts';
import { keyOf, type Result } from '../../../search/page/result.ts';
import { sanitize } from '../../../search/page/sanitize.ts';
import { watchPage } from '../../../search/page/watch.ts';
import { questionAbout } from '../../../search/question.ts';
import type { Questions } from '../../../search/remote.ts';
import { drawBare, drawBoxed, parseHtml } from './draw.ts';
import type {
  Actions,
  AnnotateAction,
  AnnotateOptions,
  ResultData,
  ResultKind,
  Selector,
} from '../../annotate-api.ts';
import { ruleFor } from './options.ts';
import { findTargets, kindOf, placesIn, type Select } from './targets.ts';

/** What the actions need from the app that they run for. */
export interface Host {
  select: Select;
  /** Makes the data readable through `$K(element).data()`. */
  setData: (element: Element, data: ResultData) => void;
  /** Asks a service, through the worker. */
  askService: (service: string, questions: Questions) => Promise<Record<string, unknown>>;
  report: (error: unknown) => void;
  /** Aborting it removes every annotation and stops watching. */
  signal: AbortSignal;
}

const PLACEMENTS = ['prepend', 'append', 'before', 'after'];
const KINDS: ResultKind[] = ['web', 'news', 'video', 'image', 'forum', 'source'];

function dataOf(result: Result, withKind: boolean): ResultData {
  const { url, domain, phone = '' } = questionAbout(result);
  if (result.kind !== 'local') return { url, domain, ...(withKind && { kind: kindOf(result) }) };
  return { url, domain, phone, height: Math.round(result.element.getBoundingClientRect().height) };
}

/** What a selector gives, as HTML. Classic ones often give a jQuery object. */
export function textOf(value: unknown): string {
  if (value instanceof Element) return value.outerHTML;
  if (typeof value === 'object' && value && 'jquery' in value) {
    return Array.from(value as unknown as ArrayLike<unknown>, textOf).join('');
  }
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function createActions(host: Host): Actions {
  let lastKey = 0;

  function annotate(
    kind: Result['kind'],
    selector: Selector | undefined,
    options: AnnotateOptions,
  ): void {
    const { name = kind === 'local' ? 'KOBJL' : 'KOBJ', remote, placement = 'prepend' } = options;
    if (!selector && !remote) throw new TypeError('Give a selector function or the remote option.');
    if (!PLACEMENTS.includes(placement)) {
      throw new TypeError(`placement must be one of ${PLACEMENTS.join(', ')}.`);
    }
    const kinds = kind === 'local' ? undefined : options.kinds;
    if (
      kinds !== undefined &&
      !(Array.isArray(kinds) && kinds.every((one) => KINDS.includes(one)))
    ) {
      throw new TypeError(`kinds must be a list of ${KINDS.join(', ')}.`);
    }
    const rule = ruleFor(options, location.hostname);
    const engine = engineAt(builtInEngines, location.hostname);
    if (!engine && !rule.selector) return;
    const seen = new Map<Element, { key: string; undo: (() => void)[] }>();

    /** A selector that throws costs only its own result. */
    function draw(result: Result, subject: unknown, data: ResultData): void {
      const state = seen.get(result.anchor);
      if (state?.key !== keyOf(result)) return;
      try {
        const value = selector ? selector(subject as never, data) : subject;
        if (!value) return;
        for (const place of placesIn(result, rule, host.select)) {
          const content = remote ? sanitize(textOf(value), remote) : parseHtml(textOf(value));
          state.undo.push(
            kind === 'local'
              ? drawBare(name, place, content)
              : drawBoxed(name, options, place, content),
          );
        }
      } catch (error) {
        host.report(error);
      }
    }

    async function drawRemote(service: string, fresh: [Result, ResultData][]): Promise<void> {
      const asked = fresh.map(([result, data]) => ({ key: `${name}${++lastKey}`, result, data }));
      const questions = Object.fromEntries(
        asked.map(({ key, result }) => [key, questionAbout(result)]),
      );
      const answers = await host.askService(service, questions);
      for (const { key, result, data } of asked) {
        if (answers[key]) draw(result, answers[key], data);
      }
    }

    function forget(keep: Map<Element, string>): void {
      for (const [anchor, { key, undo }] of seen) {
        if (keep.get(anchor) === key) continue;
        for (const remove of undo) remove();
        seen.delete(anchor);
      }
    }

    function scan(): void {
      const results = findTargets(kind, rule, host.select, kinds);
      forget(new Map(results.map((result) => [result.anchor, keyOf(result)])));
      // All heights are read before anything is drawn, so that the page is laid out once.
      const fresh = results
        .filter(({ anchor }) => !seen.has(anchor))
        .map((result): [Result, ResultData] => [result, dataOf(result, kinds !== undefined)]);
      for (const [result, data] of fresh) {
        seen.set(result.anchor, { key: keyOf(result), undo: [] });
        host.setData(result.element, data);
        if (!remote) draw(result, result.element, data);
      }
      if (remote && fresh.length > 0) drawRemote(remote, fresh).catch(host.report);
    }

    const { watcher } = rule;
    host.signal.addEventListener('abort', () => forget(new Map()));
    watchPage(scan, {
      signal: host.signal,
      afterLoad: engine?.hydrates,
      within: watcher ? () => host.select(watcher, document) : undefined,
    });
  }

  const action =
    (kind: Result['kind']): AnnotateAction =>
    (selector?: Selector | AnnotateOptions | null, options?: AnnotateOptions) =>
      typeof selector === 'function'
        ? annotate(kind, selector, options ?? {})
        : annotate(kind, undefined, options ?? selector ?? {});
  return {
    annotate_search_results: action('organic'),
    annotate_local_search_results: action('local'),
  };
}
