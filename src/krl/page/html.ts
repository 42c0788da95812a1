/** A ruleset's HTML is strings that may hold anything from the network, so none of it may run. */
import DOMPurify from 'dompurify';

/** In a document that loads and runs nothing. A template takes any element, even a table's row. */
export function inertHtml(html: string): HTMLElement {
  const template = document.createElement('template');
  template.innerHTML = html;
  const holder = template.content.ownerDocument.createElement('div');
  holder.append(template.content);
  return holder;
}

export function safeHtml(html: string): DocumentFragment {
  const holder = inertHtml(html);
  // `SANITIZE_DOM` would take the name off a form's field that is called `name` or `title`.
  DOMPurify.sanitize(holder, { IN_PLACE: true, SANITIZE_DOM: false, ADD_ATTR: ['target'] });
  const fragment = document.createDocumentFragment();
  // Copies, since a removed `onerror` attribute can leave its handler on the node.
  fragment.append(...document.importNode(holder, true).childNodes);
  return fragment;
}

export function isSafeAttribute({ localName }: Element, name: string, value: string): boolean {
  const loadsCode = /^(script|iframe|frame|object|embed|base|link|meta)$/.test(localName);
  if (loadsCode && !/^(class|id|style|title|width|height|hidden)$/i.test(name)) return false;
  return /^(target|name|id)$/i.test(name) || DOMPurify.isValidAttribute(localName, name, value);
}
