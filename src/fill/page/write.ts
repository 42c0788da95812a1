/** Carries out the engine's writes, and remembers enough to take them back. */
import { LONGEST_TEXT } from '../field.ts';
import type { TextWrite, Write } from '../port.ts';
import { digitsOf, plain } from '../text.ts';
import type { Found } from './describe.ts';
import type { Control } from './outline.ts';
import { setState, stateForOption, stateOf, type State } from './set-field.ts';

interface Change {
  found: Found;
  before: State;
  after: State;
}

export type Changes = Map<Control, Change>;

function spellingFor(control: Control, { spellings }: TextWrite): string | undefined {
  const pattern = control.getAttribute('pattern');
  try {
    const whole = new RegExp(`^(?:${pattern || '.*'})$`, 'v');
    return spellings.find((text) => whole.test(text)) ?? spellings[0];
  } catch {
    // Browsers ignore a pattern that they cannot read.
    return spellings[0];
  }
}

function writeText(found: Found, write: TextWrite): void {
  const { control, field } = found;
  // The user or the page has put something there since the look, or it is another kind of field now.
  if (control.value !== '' && control.value.slice(0, LONGEST_TEXT) !== field.value) return;
  const text = spellingFor(control, write);
  if (control.type !== field.type || text === undefined) return;
  setState(found, text);
  // A mask that nothing announced makes (150) 355-5014 of +1 503 555 0142.
  const { national } = write;
  const isWhole = (): boolean => digitsOf(control.value).endsWith(national ?? '');
  if (national === undefined || isWhole()) return;
  setState(found, national);
  if (!isWhole()) setState(found, field.value);
}

/** Whether the field took a value. */
export function writeOne(found: Found, write: Write, changes: Changes): boolean {
  const { control, field } = found;
  const earlier = changes.get(control);
  // A field that the user has emptied since it was filled stays empty.
  if (!control.isConnected || (earlier && field.touched)) return false;
  const before = stateOf(found);
  if ('spellings' in write) writeText(found, write);
  else {
    const state = stateForOption(found, write.option);
    if (state !== undefined && state !== before) setState(found, state);
  }
  const after = stateOf(found);
  if (after === before) return false;
  changes.set(control, { found, before: earlier?.before ?? before, after });
  return true;
}

/** Sites reformat what is written, so only letters and digits tell whether the user changed it. */
function isAsWritten({ found, after }: Change): boolean {
  const now = stateOf(found);
  return now === after || (typeof now === 'string' && plain(now) === plain(String(after)));
}

export function undoAll(changes: Changes): void {
  for (const change of [...changes.values()].reverse())
    if (isAsWritten(change)) setState(change.found, change.before);
  changes.clear();
}
