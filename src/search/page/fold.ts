/** Folds long or many notes to two lines, with a button for the rest. */
import { styled, type Css } from './box.ts';

/** Two rows of short notes. One note of two lines is a little lower. */
const FOLDED_PIXELS = 52;

export const CLAMPED: Css = {
  display: '-webkit-box',
  '-webkit-box-orient': 'vertical',
  '-webkit-line-clamp': '2',
  overflow: 'hidden',
};
export const FOLDED: Css = { 'max-height': `${FOLDED_PIXELS}px`, overflow: 'clip' };

/** `texts` are the `CLAMPED` elements in the `FOLDED` list, one in each item. */
export function offerUnfolding(list: HTMLElement, texts: HTMLElement[], buttonStyle: Css): void {
  let isFolded = true;

  /** An item that would show only in part does not show at all. */
  function fit(): boolean {
    const { top } = list.getBoundingClientRect();
    const cuts = texts.map((text) => {
      const item = text.closest('li') ?? text;
      const isBelow =
        isFolded &&
        item !== list.firstChild &&
        item.getBoundingClientRect().bottom - top > FOLDED_PIXELS + 1;
      item.style.visibility = isBelow ? 'hidden' : '';
      return isBelow || text.scrollHeight > text.clientHeight + 1;
    });
    return cuts.includes(true);
  }

  function addButton(): void {
    const button = styled(
      'button',
      { ...buttonStyle, flex: 'none', padding: '3px 0 3px 8px' },
      'More',
    );
    const height = `${list.offsetHeight}px`;
    button.addEventListener('click', () => {
      isFolded = !isFolded;
      button.textContent = isFolded ? 'More' : 'Less';
      list.style.maxHeight = isFolded ? height : '';
      for (const { style } of texts) style.webkitLineClamp = isFolded ? '2' : '';
      fit();
    });
    // The button takes some of the width, which must not make the notes any higher.
    list.style.maxHeight = height;
    list.after(button);
    fit();
  }

  // Only once it has been laid out anyway, and is about to be seen.
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    if (fit()) addButton();
  });
  observer.observe(list);
}
