/** Keeps new results unpainted while their notes are read, so that none flashes up or jumps. */
import type { Engine } from '../../search/engine.ts';
import type { Result } from '../../search/page/result.ts';
import { around } from '../../search/page/select.ts';

/** If the answer takes longer, the results show without it. */
const LONGEST_MILLISECONDS = 150;

/** While the page is parsed, all that follows a new result is new too, and a note would push it down. */
function withAllThatFollows(first: Element): Element[] {
  const all = [first];
  for (let node: Element | null = first; node && node !== document.body; node = node.parentElement)
    for (let next = node.nextElementSibling; next; next = next.nextElementSibling) all.push(next);
  return all.filter((element) => !element.matches('script, style'));
}

/** Gives the function that ends it. An animation changes nothing in the page's own markup. */
export function veil(frames: Element[]): () => void {
  const [first] = frames;
  const elements = first && document.readyState === 'loading' ? withAllThatFollows(first) : frames;
  const animations = elements.map((element) =>
    element.animate({ visibility: ['hidden', 'hidden'] }, LONGEST_MILLISECONDS),
  );
  return () => animations.forEach((animation) => animation.cancel());
}

/** The result that the parser is in the middle of, whose first lines would show before its title says where it leads. */
export function unfinishedResult({ result }: Engine, found: Result[]): Element[] {
  let last: Element = document.querySelector('body') ?? document.documentElement;
  while (last.lastElementChild) last = last.lastElementChild;
  const open = document.readyState === 'loading' && around(last, result);
  return open && !found.some(({ anchor }) => open.contains(anchor)) ? [open] : [];
}
