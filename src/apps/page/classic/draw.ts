/** Draws classic annotations into the page's ordinary DOM. Each function gives its own undo. */
import { addItem, createBox, styled } from '../../../search/page/box.ts';
import type { AnnotateOptions } from '../../annotate-api.ts';
import { boxStyle, DEFAULT_SEPARATOR } from './options.ts';

/** For an app's own HTML. What a service sends goes through `sanitize` instead. */
export function parseHtml(html: string): Node {
  const template = document.createElement('template');
  template.innerHTML = html;
  return template.content;
}

function listIn(box: Element | null): Element | null {
  return box?.querySelector(':scope > div > ul[id$=_anno_list]') ?? null;
}

/** The lists of the boxes placed on one side. Between two results, some are the neighbour's. */
function listsBeside(place: Element, side: 'before' | 'after'): Element[] {
  const sibling = side === 'before' ? 'previousElementSibling' : 'nextElementSibling';
  const lists: Element[] = [];
  for (
    let box = place[sibling], list = listIn(box);
    box && list;
    list = listIn((box = box[sibling]))
  ) {
    if (list.getAttribute('data-placement') === side) lists.push(list);
  }
  return lists;
}

/** Found through the DOM, since the box may be another app's. */
function existingList(name: string, place: Element): Element | null | undefined {
  const lists = [
    ...listsBeside(place, 'before'),
    ...[...place.children].map(listIn),
    ...listsBeside(place, 'after'),
  ];
  return lists.find((list) => list?.id === `${name}_anno_list`);
}

export function drawBoxed(
  name: string,
  options: AnnotateOptions,
  place: Element,
  content: Node,
): () => void {
  const { placement = 'prepend', sep = DEFAULT_SEPARATOR } = options;
  const style = boxStyle(options);
  let list = existingList(name, place);
  if (list) {
    addItem(list, name, style.item, parseHtml(sep));
  } else {
    const made = createBox(name, style);
    place[placement](made.box);
    list = made.list;
    list.setAttribute('data-placement', placement);
  }
  const item = addItem(list, name, style.item, content);
  const box = list.parentElement?.parentElement;
  return () => {
    const separator = item.previousElementSibling ?? item.nextElementSibling;
    (separator ?? box)?.remove();
    item.remove();
  };
}

/** Local results have no box. */
export function drawBare(name: string, place: Element, content: Node): () => void {
  const item = styled('div', {}, content);
  item.className = `${name}_item`;
  place.append(item);
  return () => item.remove();
}
