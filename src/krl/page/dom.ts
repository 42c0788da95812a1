/** A ruleset's changes to the page, which are taken back when it stops. */
import type { PageApi } from '../../apps/page/parts.ts';

export type Position = 'append' | 'prepend' | 'before' | 'after';

export interface Dom {
  /** A jQuery selector, or an element's bare id. */
  find: (selector: string) => HTMLElement[];
  insert: (place: Element, position: Position, content: Node) => void;
  remove: (node: ChildNode) => void;
  setAttribute: (element: Element, name: string, value: string) => void;
  addCss: (text: string) => void;
  /** Also hears elements that come later. With the same arguments again, it replaces the listener. */
  listen: (
    owner: string,
    type: string,
    selector: string,
    listener: (element: HTMLElement, event: Event) => void,
  ) => void;
  onUndo: (step: () => void) => void;
  undo: () => void;
}

export function createDom({ $K, KOBJ: { signal } }: PageApi): Dom {
  const steps: (() => void)[] = [];
  const listeners = new Map<string, Parameters<Dom['listen']>[3]>();

  function find(selector: string): HTMLElement[] {
    // Never `$K(selector)`, which would make elements of a text that looks like HTML.
    const found = $K(document).find(selector).get();
    const named = found.length === 0 && document.getElementById(selector);
    return named ? [named] : found;
  }

  function undo(): void {
    for (const step of steps.splice(0).reverse()) step();
  }
  signal.addEventListener('abort', undo);

  return {
    find,
    undo,
    onUndo: (step) => steps.push(step),
    insert(place, position, content) {
      // Text in a script element would run.
      const parent = position.endsWith('pend') ? place : place.parentElement;
      if (parent?.closest('script')) throw new TypeError('Nothing can be put into a script.');
      const nodes = content instanceof DocumentFragment ? [...content.childNodes] : [content];
      place[position](content);
      steps.push(() => {
        for (const node of nodes) node.parentNode?.removeChild(node);
      });
    },
    remove(node) {
      const mark = document.createComment('');
      node.replaceWith(mark);
      steps.push(() => mark.replaceWith(node));
    },
    setAttribute(element, name, value) {
      const old = element.getAttribute(name);
      element.setAttribute(name, value);
      steps.push(() =>
        old === null ? element.removeAttribute(name) : element.setAttribute(name, old),
      );
    },
    addCss(textContent) {
      const style = Object.assign(document.createElement('style'), { textContent });
      if (!signal.aborted) document.head.append(style);
      signal.addEventListener('abort', () => style.remove());
    },
    listen(owner, type, selector, listener) {
      // Tried now, so that a bad selector fails the rule that gave it.
      find(selector);
      const key = JSON.stringify([owner, type, selector]);
      const hear = (event: Event): void => {
        const element = find(selector).findLast((one) => event.composedPath().includes(one));
        if (element) listeners.get(key)?.(element, event);
      };
      if (!listeners.has(key)) document.addEventListener(type, hear, { capture: true, signal });
      listeners.set(key, listener);
    },
  };
}
