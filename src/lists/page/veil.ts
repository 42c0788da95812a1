/** Keeps new results unpainted while their notes are read, so that none flashes up or jumps. */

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
