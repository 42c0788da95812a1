/** One pass over a document as it is drawn, which lists its fields and the text between them. */

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export interface Stop {
  /** A control, a frame or a text node. */
  node: Node;
  /** The depth of the deepest element that holds both this stop and the one before it. */
  joint: number;
  form: Element | undefined;
  group: Element | undefined;
  heading: Element | undefined;
  /** The label, heading, legend or button that a text is part of. */
  holder: Element | undefined;
}

/** Cardcase's own report, whose words are no field's caption. */
export const REPORT_TAG = 'cardcase-report';

const SILENT = new Set([
  REPORT_TAG,
  'script',
  'style',
  'noscript',
  'template',
  'svg',
  'datalist',
  'head',
]);
const STOPS = new Set(['input', 'select', 'textarea', 'iframe', 'frame']);
const NOT_FIELDS = new Set(['hidden', 'submit', 'button', 'reset', 'image']);
const HOLDERS = new Set(['label', 'legend', 'button']);

/** By number, because `instanceof` fails for the nodes of a frame. */
export function isElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE;
}

export function isText(node: Node): node is Text {
  return node.nodeType === Node.TEXT_NODE;
}

/** Open shadow roots stand in for their hosts' children, and slots for what is put into them. */
function drawnChildren(element: Element): Iterable<Node> {
  if (element.shadowRoot) return element.shadowRoot.childNodes;
  const slotted = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return slotted.length > 0 ? slotted : element.childNodes;
}

/** Without the text of the controls inside it, such as a select's options. */
export function textOf(node: Node): string {
  if (isText(node)) return node.data;
  if (!isElement(node) || SILENT.has(node.localName) || STOPS.has(node.localName)) return ' ';
  const text = Array.from(drawnChildren(node), textOf).join('');
  return /^(b|i|u|em|strong|mark)$/.test(node.localName) ? text : ` ${text} `;
}

export function outlineOf(document: Document): Stop[] {
  const stops: Stop[] = [];
  let joint = 0;
  let heading: Element | undefined;

  function visit(node: Node, depth: number, within: Pick<Stop, 'form' | 'group' | 'holder'>): void {
    joint = Math.min(joint, depth);
    const element = isElement(node) ? node : undefined;
    const isStop = element
      ? STOPS.has(element.localName) && !NOT_FIELDS.has((element as Control).type)
      : isText(node) && /[\p{L}\d〒]/u.test(node.data);
    if (isStop) {
      stops.push({ node, joint, heading, ...within });
      joint = depth;
    }
    if (isStop || !element || SILENT.has(element.localName)) return;
    const { localName } = element;
    const role = element.getAttribute('role');
    let inner = within;
    if (localName === 'form' || role === 'form' || role === 'search')
      inner = { ...inner, form: element };
    if (localName === 'fieldset' || role === 'group' || role === 'radiogroup')
      inner = { ...inner, group: element };
    if (/^h[1-6]$/.test(localName) || role === 'heading') heading = element;
    if (HOLDERS.has(localName) || heading === element) inner = { ...inner, holder: element };
    for (const child of drawnChildren(element)) visit(child, depth + 1, inner);
  }

  for (const child of document.children)
    visit(child, 0, { form: undefined, group: undefined, holder: undefined });
  return stops;
}
