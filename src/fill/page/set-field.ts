/** Changes a field so that the page's scripts take it for the user's own doing. */
import type { Found } from './describe.ts';
import type { Control } from './outline.ts';

/**
 * React wraps each field's own `value` to note what scripts set, and ignores an event that brings
 * nothing new. The prototype's setter goes past that.
 */
function assign(control: Control, property: string, value: unknown): void {
  Reflect.set(Object.getPrototypeOf(control) as object, property, value, control);
}

/** Sites validate on `blur`. Sending the events without moving the focus needs no layout. */
function change(control: Control, property: string, value: unknown): void {
  const send = (...types: string[]): void => {
    for (const type of types) {
      const bubbles = type !== 'focus' && type !== 'blur';
      control.dispatchEvent(new Event(type, { bubbles, composed: true }));
    }
  };
  const hasFocus = (control.getRootNode() as Partial<Document>).activeElement === control;
  if (!hasFocus) send('focus', 'focusin');
  assign(control, property, value);
  send('input', 'change');
  if (!hasFocus) send('blur', 'focusout');
}

function checkedIn({ choices }: Found): HTMLInputElement | undefined {
  return (choices as HTMLInputElement[]).find(({ checked }) => checked);
}

/** The text of a box, or the place of the chosen option or radio button, -1 for none. */
export type State = string | number;

export function stateOf(found: Found): State {
  const { control, choices, field } = found;
  if (field.type === 'radio') return choices.findIndex((one) => one === checkedIn(found));
  return 'selectedIndex' in control ? control.selectedIndex : control.value;
}

/** Nothing, if the page has replaced that option since, as it does with a country's states. */
export function stateForOption({ choices }: Found, place: number): State | undefined {
  const choice = choices[place];
  if (!choice?.isConnected) return undefined;
  return 'index' in choice ? choice.index : place;
}

function check(found: Found, place: number): void {
  const [chosen, checked] = [found.choices[place], checkedIn(found)];
  if (chosen) chosen.click();
  else if (checked) change(checked, 'checked', false);
}

export function setState(found: Found, state: State): void {
  if (typeof state === 'string') change(found.control, 'value', state);
  else if (found.field.type === 'radio') check(found, state);
  else change(found.control, 'selectedIndex', state);
}
