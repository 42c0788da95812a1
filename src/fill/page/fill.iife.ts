/** Form fill's script. It is injected only when the user asks for a fill, and then stays with the page. */
import type { Command } from '../commands.ts';
import { commands } from './obey.ts';

const STARTED = Symbol.for('cardcase.fill');

function receive(
  { fill, given }: Partial<Command>,
  _sender: unknown,
  respond: (answer: unknown) => void,
): true | undefined {
  // The table ties each command to what it is given.
  const answer = fill && (commands[fill] as (given: unknown) => unknown)(given);
  if (answer === undefined) return undefined;
  void Promise.resolve(answer).then(respond);
  return true;
}

// Two quick presses of the shortcut may both inject it.
if (!(STARTED in globalThis)) chrome.runtime.onMessage.addListener(receive);
Reflect.set(globalThis, STARTED, true);
