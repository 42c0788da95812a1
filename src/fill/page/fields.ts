import { classify, type FieldHints } from './classify.ts';
import type { Purpose } from './purposes.ts';
import { isVisible } from './visible.ts';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export interface Field {
  element: Control;
  purpose: Purpose;
}

const FILLED_TYPES = ['text', 'email', 'tel', 'url', 'date', 'number', 'select-one', 'textarea'];

/** Without the text of the control itself, such as a select's options. */
function textAround(label: Element | null): string {
  const copy = label?.cloneNode(true) as Element | undefined;
  for (const control of copy?.querySelectorAll('select, textarea') ?? []) control.remove();
  return copy?.textContent ?? '';
}

function hintsOf(element: Control): FieldHints {
  const attribute = (name: string): string => element.getAttribute(name) ?? '';
  const root = element.getRootNode() as Document | ShadowRoot;
  const labelledBy = attribute('aria-labelledby')
    .split(/\s+/)
    .map((id) => root.getElementById(id));
  // Older forms put the label in the table cell before the field.
  const cell = element.closest('td')?.previousElementSibling ?? null;
  const labels = [...(element.labels ?? []), ...labelledBy, cell].map(textAround);
  return {
    autocomplete: attribute('autocomplete'),
    type: element.type,
    labels: [...labels, attribute('aria-label'), attribute('placeholder')].map((text) =>
      text.replace(/\s+/g, ' ').trim(),
    ),
    names: [attribute('name'), attribute('id')],
  };
}

/** What the user has typed or chosen is never overwritten. */
function isOpen(element: Control): boolean {
  if (!FILLED_TYPES.includes(element.type) || element.matches(':disabled, [readonly]'))
    return false;
  if (!('options' in element)) return element.value === '';
  return element.selectedIndex <= 0 || element.selectedOptions[0]?.defaultSelected === true;
}

/** Goes into open shadow roots and same-origin frames. Other frames have no `contentDocument`. */
export function findFields(root: Document | ShadowRoot): Field[] {
  return [...root.querySelectorAll('*')].flatMap((element): Field[] => {
    if (element.shadowRoot) return findFields(element.shadowRoot);
    if (element.localName === 'iframe') {
      const inner = (element as HTMLIFrameElement).contentDocument;
      return inner && isVisible(element) ? findFields(inner) : [];
    }
    if (!element.matches('input, select, textarea')) return [];
    const control = element as Control;
    const purpose = isOpen(control) ? classify(hintsOf(control)) : undefined;
    return purpose && isVisible(control) ? [{ element: control, purpose }] : [];
  });
}
