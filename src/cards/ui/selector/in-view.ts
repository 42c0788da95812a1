/** Keeps track of which values have really been on screen, so that no other is sent. */
import { useLayoutEffect, useState } from 'preact/hooks';
import { firstGap, withSpan, type Span } from './spans.ts';

/** The values that would be sent, and the warnings that go with them. */
const MUST_BE_SEEN = 'main .claim:not(:has(input:not(:checked))), main .notice.warning';
const WATCHED = 'main .claim, main .notice.warning';
/** What flies past between two looks has not been seen. */
const LOOK_MILLISECONDS = 100;
const MARGIN = 8;

/** What was seen of a row counts only while its text and height stay the same. */
let seen = new WeakMap<Element, { state: string; spans: readonly Span[] }>();

/** Adds what is in view of the row to what has been. The footer may cover the window's lower end. */
function look(row: Element): { top: number; gap?: number } {
  const { top, height } = row.getBoundingClientRect();
  const footer = document.querySelector('footer')?.getBoundingClientRect();
  const { clientHeight } = document.documentElement;
  const bottom = document.hidden ? 0 : Math.min(footer?.top ?? Infinity, clientHeight);
  const state = `${Math.round(height)} ${row.textContent}`;
  const known = seen.get(row);
  const now: Span = [Math.max(0, -top), Math.min(height, bottom - top)];
  const spans = withSpan(known?.state === state ? known.spans : [], now);
  const gap = firstGap(spans, height);
  // Only a row that is too tall for the window may be seen a part at a time.
  const fits = height + MARGIN <= clientHeight - (footer?.height ?? 0);
  if (fits && gap !== undefined) return { top, gap: 0 };
  seen.set(row, { state, spans });
  return { top, gap };
}

/** How far below the window's top the first thing is that has not been in view. */
function firstUnseen(): number | undefined {
  let first: number | undefined;
  for (const row of document.querySelectorAll(WATCHED)) {
    const { top, gap } = look(row);
    if (gap !== undefined && row.matches(MUST_BE_SEEN)) first ??= top + gap;
  }
  return first;
}

/** Scrolls to what has not been in view. False if everything has. */
export function showUnseen(): boolean {
  const distance = firstUnseen();
  if (distance !== undefined) scrollBy({ top: distance - MARGIN, behavior: 'instant' });
  return distance !== undefined;
}

export function useAllSeen(): boolean {
  const [allSeen, setAllSeen] = useState(true);
  useLayoutEffect(() => {
    let frame = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const check = (): void => setAllSeen(firstUnseen() === undefined);
    const onChange = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(check);
    };
    const onScroll = (): void => {
      timer ??= setTimeout(() => {
        timer = undefined;
        check();
      }, LOOK_MILLISECONDS);
    };
    // A window may have had its first size for no more than an instant.
    const onResize = (): void => {
      seen = new WeakMap();
      onChange();
    };
    const changes = new MutationObserver(onChange);
    changes.observe(document.body, { subtree: true, childList: true, characterData: true });
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('scroll', onScroll, { signal });
    addEventListener('resize', onResize, { signal });
    addEventListener('change', onChange, { signal });
    addEventListener('visibilitychange', onChange, { signal });
    onChange();
    return () => {
      changes.disconnect();
      listening.abort();
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, []);
  return allSeen;
}
