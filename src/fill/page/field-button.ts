/** The small button at a focused address or contact field. It shows no value, and can only open the selector. */
import { listen } from '../../cards/page/listen.ts';
import type { Watcher } from '../../cards/page/bridge/start.ts';
import { isConnected, send } from '../../platform/messages/send.ts';
import type { ButtonRules } from '../button-rules.ts';

let button: HTMLElement | undefined;

function press(event: Event): void {
  // This keeps the focus in the field.
  event.preventDefault();
  if (event.isTrusted) void send('fill.start', {});
}

async function follow(event: Event): Promise<void> {
  const field = event.composedPath()[0] as HTMLInputElement;
  // A fill sends these events to every field that it writes.
  if (!event.isTrusted) return;
  button?.remove();
  if (!field.labels || !isConnected()) return;
  const { fillButton: rules } = await chrome.storage.local.get<{ fillButton?: ButtonRules }>(
    'fillButton',
  );
  if (
    rules &&
    field.matches(rules.fields) &&
    RegExp(rules.words, 'i').test(
      [
        origin,
        ...location.ancestorOrigins,
        field.outerHTML,
        (field.labels[0] ?? field.previousElementSibling)?.textContent,
      ].join(),
    )
  ) {
    button ??= Object.assign(document.createElement('cardcase-fill'), rules.look);
    listen('mousedown', press, button);
    // Whatever is outside an open dialog cannot be clicked.
    (field.closest('dialog') ?? document.body).append(button);
    button.showPopover({ source: field });
  }
}

export const fieldWatcher: Watcher = {
  listen() {
    listen('focusin', follow);
    listen('focusout', follow);
  },
};
