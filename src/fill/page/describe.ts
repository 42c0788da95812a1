/** Finds the fields of a page, its open shadow roots and its same-origin frames. */
import { LONGEST_TEXT, NO_LIMIT, type Field, type Option } from '../field.ts';
import { besideField, labelledBy, labelsIn, legendOf, tidy } from './captions.ts';
import { isElement, isText, outlineOf, textOf, type Control, type Stop } from './outline.ts';

export interface Found {
  field: Field;
  /** For a group of radio buttons, the first. */
  control: Control;
  /** The radio buttons or `<option>`s, in the order of `field.options`. */
  choices: (HTMLInputElement | HTMLOptionElement)[];
  /** The frames that it is in. */
  frames: Element[];
}

const HOOKS = /^(class|formcontrolname|ng-model|v-model|data-(test|qa|cy|auto|field|name|id).*)$/;
const PASSED_OVER = new Set(['checkbox', 'file', 'range', 'color', 'select-multiple']);

const keys = new WeakMap<Control, number>();
let nextKey = 0;

function keyOf(control: Control): number {
  const key = keys.get(control) ?? nextKey++;
  keys.set(control, key);
  return key;
}

function isSelect(control: Control): control is HTMLSelectElement {
  return control.localName === 'select';
}

/** A site's script can set a value, but only the user's own action makes these match. */
function isTouched(control: Element): boolean {
  return control.matches(':user-valid, :user-invalid');
}

/** The browser counts an entry as the user's only once they leave the field. */
function isBeingTyped(control: Control): boolean {
  const hasFocus = (control.getRootNode() as Partial<Document>).activeElement === control;
  return (
    hasFocus &&
    !isSelect(control) &&
    control.value !== control.defaultValue &&
    /\p{L}/u.test(control.value)
  );
}

/** A custom element often carries the attributes of the one field in its shadow root. */
function attributeOf(control: Control, name: string): string {
  const { host } = control.getRootNode() as Partial<ShadowRoot>;
  const alone = host?.shadowRoot?.querySelectorAll('input, select, textarea').length === 1;
  return tidy(control.getAttribute(name) || (alone ? host.getAttribute(name) : ''));
}

function describeControl(
  stops: Stop[],
  at: number,
  stop: Stop,
  label: string,
): Omit<Field, 'key' | 'form' | 'options' | 'chosen'> {
  const control = stop.node as Control;
  const attribute = (name: string): string => attributeOf(control, name);
  const hooks = control.getAttributeNames().filter((name) => HOOKS.test(name));
  const limit = isSelect(control) ? -1 : control.maxLength;
  return {
    type: isSelect(control) ? 'select' : control.type,
    autocomplete: attribute('autocomplete'),
    name: attribute('name'),
    id: attribute('id'),
    hooks: tidy(hooks.map(attribute).join(' ')),
    label: label || labelledBy(control) || attribute('label'),
    aria: attribute('aria-label') || attribute('title'),
    placeholder:
      attribute('placeholder') || attribute('data-mask') || attribute('data-placeholder'),
    ...besideField(stops, at),
    legend: legendOf(stop.group),
    heading: stop.heading ? tidy(textOf(stop.heading)) : '',
    maxLength: limit > 0 ? Math.min(limit, NO_LIMIT) : NO_LIMIT,
    inputMode: attribute('inputmode'),
    value: control.type === 'password' ? '' : control.value.slice(0, LONGEST_TEXT),
    touched: isTouched(control) || isBeingTyped(control),
    locked: control.matches(':disabled, input[readonly], textarea[readonly]'),
    language: tidy(
      control.closest('[lang]')?.getAttribute('lang') ?? control.ownerDocument.documentElement.lang,
    ),
  };
}

function optionOf({ label, text, value }: HTMLOptionElement): Option {
  return { text: tidy(label || text), value: tidy(value) };
}

function addRadio({ field, choices }: Found, radio: HTMLInputElement, text: string): void {
  if (radio.matches(':disabled')) return;
  choices.push(radio);
  field.options.push({ text, value: tidy(radio.value) });
  field.locked = false;
  if (radio.checked) [field.value, field.chosen] = [tidy(radio.value), choices.length - 1];
  field.touched ||= isTouched(radio);
}

function describeDocument(
  document: Document,
  frames: Element[],
  forms: Map<Node, number>,
): Found[] {
  const stops = outlineOf(document);
  const labels = labelsIn(stops);
  const radioGroups = new Map<string, Found>();

  return stops.flatMap((stop, at): Found[] => {
    const { node } = stop;
    if (!isElement(node)) return [];
    if (node.localName.endsWith('frame')) {
      // A frame of another origin has no `contentDocument`.
      const inner = (node as HTMLIFrameElement).contentDocument;
      return inner ? describeDocument(inner, [...frames, node], forms) : [];
    }
    const control = node as Control;
    // A select or a radio button may be undrawn behind a widget of the site's own.
    const mayBeSeen = isSelect(control) || control.type === 'radio' || control.checkVisibility();
    if (!mayBeSeen || PASSED_OVER.has(control.type)) return [];
    const owner = control.form ?? stop.form ?? document;
    const form = forms.get(owner) ?? forms.size;
    forms.set(owner, form);
    const choices = isSelect(control)
      ? [...control.options].filter((one) => !one.matches(':disabled'))
      : [];
    const described = describeControl(stops, at, stop, labels.get(control) ?? '');
    const field: Field = {
      ...described,
      key: keyOf(control),
      form,
      options: choices.map(optionOf),
      chosen: choices.findIndex(({ selected }) => selected),
    };
    if (control.type !== 'radio') return [{ field, control, choices, frames }];

    // What labels a radio button names an option. The group's own caption comes before it.
    const key = `${form} ${control.name}`;
    const known = radioGroups.get(key);
    const group = known ?? {
      field: { ...field, label: '', aria: '', id: '', value: '', locked: true },
      control,
      choices: [],
      frames,
    };
    radioGroups.set(key, group);
    const next = stops[at + 1]?.node;
    const text = field.label || field.aria || (next && isText(next) ? tidy(next.data) : '');
    addRadio(group, control as HTMLInputElement, text);
    return known ? [] : [group];
  });
}

/** In the order in which they are drawn, whether they can be seen or not. */
export function describeFields(document: Document): Found[] {
  return describeDocument(document, [], new Map());
}
