/** Forms with an Information Card element. Such a form is sent only with a token. */
import { send } from '../../messages/send.ts';
import { outcomeOf } from '../outcome.ts';
import { SUBMIT } from '../page-channel.ts';

/** The names with a colon are for HTML, and those without for XHTML. */
const CARD = String.raw`object[type="application/x-informationcard" i],object[type="application/infocard" i],ic\:informationcard,informationCard`;
const CLAIM = String.raw`ic\:add,add`;

let sending = false;

function valueOf(element: Element, name: string): string {
  return element.getAttribute(name) ?? '';
}

function parametersOf(card: Element): [string, string][] {
  const within = (selector: string): Element[] => [...card.querySelectorAll(selector)];
  const claims = (optional: boolean): string =>
    within(CLAIM)
      .filter((claim) => /^(true|1)$/i.test(valueOf(claim, 'optional')) === optional)
      .map((claim) => valueOf(claim, 'claimType'))
      .join();
  return [
    ['requiredClaims', claims(false)],
    ['optionalClaims', claims(true)],
    ...[...card.attributes].map(({ name, value }): [string, string] => [name, value]),
    ...within('param').map((one): [string, string] => [
      valueOf(one, 'name'),
      valueOf(one, 'value'),
    ]),
  ];
}

function submit(
  form: HTMLFormElement,
  name: string,
  token: string,
  { type, submitter }: Partial<SubmitEvent>,
): void {
  // A form is sent in its page's encoding, which may lack the token's letters.
  const value =
    document.characterSet === 'UTF-8'
      ? token
      : token.replace(/\P{ASCII}/gu, (letter) => `&#${letter.codePointAt(0) ?? 0};`);
  const field = Object.assign(document.createElement('input'), { type: 'hidden', name, value });
  // From the prototype, since a field named "submit" hides the form's own.
  const methods = HTMLFormElement.prototype;
  methods.append.call(form, field);
  sending = true;
  try {
    if (type === SUBMIT) methods.submit.call(form);
    else methods.requestSubmit.call(form, submitter);
  } finally {
    sending = false;
    field.remove();
  }
}

function hold(event: Event): void {
  const form = event.target as HTMLFormElement;
  const card = !sending && Element.prototype.querySelector.call(form, CARD);
  if (!card) return;
  event.preventDefault();
  // The page's own listeners hear the second submit, which has the token.
  event.stopImmediatePropagation();
  const asked = { parameters: parametersOf(card), gesture: navigator.userActivation.isActive };
  void outcomeOf((ticket) => send('request.openForm', { ticket, ...asked })).then((outcome) => {
    if (!outcome.ok) console.warn(outcome.message);
    else if (outcome.value && 'token' in outcome.value)
      submit(form, valueOf(card, 'name') || 'xmlToken', outcome.value.token, event);
  });
}

export function addCardsToForms(): void {
  for (const type of ['submit', SUBMIT]) addEventListener(type, hold, true);
}
