/** Forms with an Information Card element. Such a form is sent only with a token. */
import { keepListening, type Watcher } from '../../cards/page/bridge/start.ts';
import { outcomeOf } from '../../cards/page/outcome.ts';
import { SUBMIT } from '../../cards/page/page-channel.ts';
import { listen } from '../../cards/page/listen.ts';
import type { Tag } from '../classic-markup.ts';

/** The names with a colon are for HTML, and those without for XHTML. */
const CARD =
  'object[type="application/x-informationcard" i],object[type="application/infocard" i],ic\\:informationcard,informationCard';
const PARAMETER = 'param,ic\\:add,add';

/** A field named "submit" or "append" hides the form's own method. */
const methods = HTMLFormElement.prototype;

let sending = false;

function tagsOf(card: Element): Tag[] {
  return [card, ...card.querySelectorAll(PARAMETER)].map(({ localName, attributes }) => [
    localName,
    [...attributes].map(({ name, value }) => [name, value]),
  ]);
}

/** `submitter` is undefined if the page called `submit()`. */
function submit(
  form: HTMLFormElement,
  name: string,
  token: string,
  submitter?: HTMLElement | null,
): void {
  // A form is sent in its page's encoding, which may lack the token's letters.
  const value =
    document.characterSet === 'UTF-8'
      ? token
      : token.replace(/\P{ASCII}/gu, (letter) => `&#${letter.codePointAt(0) ?? 0};`);
  const field = Object.assign(document.createElement('input'), { type: 'hidden', name, value });
  methods.append.call(form, field);
  sending = true;
  try {
    if (submitter === undefined) methods.submit.call(form);
    else methods.requestSubmit.call(form, submitter?.isConnected ? submitter : null);
  } finally {
    sending = false;
    field.remove();
  }
}

/** Cancels the event by which a form would be sent, if the form wants a card first. */
function holdForm(event: Event, target: unknown, submitter?: HTMLElement | null): void {
  const form = target as HTMLFormElement | null | undefined;
  if (sending || !form || !methods.matches.call(form, 'form')) return;
  const card = methods.querySelector.call(form, CARD);
  if (!card?.isConnected) return;
  event.preventDefault();
  // The page's own listeners hear the second submit, which has the token.
  event.stopImmediatePropagation();
  void outcomeOf('request.openForm', { tags: tagsOf(card) }, () => card.isConnected).then(
    (outcome) => {
      if (!outcome.ok) console.warn(outcome.message);
      else if (outcome.value && 'token' in outcome.value)
        submit(
          form,
          (card.getAttribute('name') ?? '') || 'xmlToken',
          outcome.value.token,
          submitter,
        );
    },
  );
}

function onSubmit(event: Event): void {
  keepListening();
  // One that a script has made up sends nothing.
  if (event.isTrusted) holdForm(event, event.target, (event as SubmitEvent).submitter);
}

export const formWatcher: Watcher = {
  listen: () => listen('submit', onSubmit),
  navigate(event, wasErased) {
    const source = event.sourceElement as HTMLButtonElement | null;
    if (!wasErased) return;
    if (source instanceof HTMLFormElement) holdForm(event, source);
    else holdForm(event, source?.form, source);
  },
  meet: (line) =>
    listen(
      SUBMIT,
      (event) => {
        keepListening();
        holdForm(event, (event as SubmitEvent).submitter);
      },
      line,
    ),
};
